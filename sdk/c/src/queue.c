#include "queue.h"

#include <stdlib.h>
#include <string.h>

/* The capacity counts broadcasts, so alone it would let large ones take many gigabytes. */
enum { MAX_QUEUED_BYTES = 1 << 30 };

static const uint32_t LANE_TYPES[QUEUE_LANES] = {
    OMNI_EVTTYP_GENERAL,
    OMNI_EVTTYP_DEDICATED,
    OMNI_EVTTYP_ATTENTION,
    OMNI_EVTTYP_NETWORK,
};

static uint8_t lane_of(uint32_t event_type)
{
    uint8_t lane = 0;
    while (lane < QUEUE_LANES && LANE_TYPES[lane] != event_type)
        lane++;
    return lane;
}

bool queue_takes(uint32_t event_type)
{
    return lane_of(event_type) < QUEUE_LANES;
}

void queue_put(struct queue *queue, uint32_t event_type, struct bytes message)
{
    while (queue->count >= queue->capacity || queue->bytes + message.size > MAX_QUEUED_BYTES) {
        queue_remove(queue, queue_first(queue, OMNI_EVTTYP_ALL));
        queue->overflowed = true;
    }
    struct event *event = malloc(sizeof *event + message.size);
    if (!event) {
        queue->overflowed = true;
        return;
    }
    uint8_t lane = lane_of(event_type);
    *event = (struct event){.arrival = queue->arrivals++, .size = message.size, .lane = lane};
    memcpy(event->message, message.data, message.size);

    if (queue->first[lane])
        queue->last[lane]->next = event;
    else
        queue->first[lane] = event;
    queue->last[lane] = event;
    queue->count++;
    queue->bytes += event->size;
}

struct event *queue_first(const struct queue *queue, uint32_t event_type)
{
    struct event *oldest = NULL;
    for (int lane = 0; lane < QUEUE_LANES; lane++) {
        struct event *event = queue->first[lane];
        bool wanted = event_type == OMNI_EVTTYP_ALL || event_type == LANE_TYPES[lane];
        if (event && wanted && (!oldest || event->arrival < oldest->arrival))
            oldest = event;
    }
    return oldest;
}

void queue_remove(struct queue *queue, struct event *event)
{
    queue->first[event->lane] = event->next;
    queue->count--;
    queue->bytes -= event->size;
    free(event);
}

void queue_clear(struct queue *queue)
{
    while (queue->count > 0)
        queue_remove(queue, queue_first(queue, OMNI_EVTTYP_ALL));
    queue->overflowed = false;
}
