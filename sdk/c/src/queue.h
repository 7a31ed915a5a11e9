/* Broadcasts that wait for the application. The session's lock guards them. */
#pragma once

#include "frame.h"

enum { QUEUE_LANES = 4 };

struct event {
    struct event *next;
    uint64_t arrival;
    uint16_t size;
    uint8_t lane;
    uint8_t message[];
};

/* One lane for each event type, so that reading one type never searches through the others. */
struct queue {
    struct event *first[QUEUE_LANES], *last[QUEUE_LANES];
    uint64_t arrivals;
    size_t count, capacity, bytes;
    bool overflowed;
};

/* Whether a broadcast can have this event type. */
bool queue_takes(uint32_t event_type);

/* Drops the oldest to make room, so the read that reports the loss starts right after the gap. */
void queue_put(struct queue *queue, uint32_t event_type, struct bytes message);

/* The oldest event of a type, or of OMNI_EVTTYP_ALL. NULL if there is none. */
struct event *queue_first(const struct queue *queue, uint32_t event_type);

/* Takes what queue_first returned. */
void queue_remove(struct queue *queue, struct event *event);

void queue_clear(struct queue *queue);
