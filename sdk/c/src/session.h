/* A session, and who may touch which part of it.
 *
 * Each API call enters the session and leaves it, so that closing can wait for the last. A call
 * that talks to the gateway also takes the turn, which one call holds at a time. Meanwhile the
 * receiver, a thread of our own, reads the socket. */
#pragma once

#include "clock.h"
#include "queue.h"

struct options {
    int32 compression;
    int32 encryption; /* 0 until the application sets it. */
    bool concurrent_broadcasts;
};

enum stage { NOT_LOGGED_IN, LOGGED_IN, LOGGED_OUT };

struct session {
    struct session *next;
    moment call_timeout; /* 0 for none. */

    /* Guarded by `lock`. */
    pthread_mutex_t lock;
    pthread_cond_t changed;
    pthread_cond_t event_arrived;
    unsigned calls;
    bool called; /* Since the last heartbeat. */
    bool turn_taken;
    bool closing;
    struct options options;
    enum stage stage;
    int fd;
    int32 ending; /* Why the connection is over, or 0. */
    uint32_t goodbye_reason;
    struct wire_terms terms;
    uint32_t awaited_request; /* The receiver stores its reply, and then sets this to 0. */
    uint32_t event_types[MAX_EVENT_TYPES];
    size_t event_type_count;
    bool long_event_headers;
    struct queue queue;

    /* For the holder of the turn. */
    moment deadline;
    uint32_t last_request;
    bool subscribed;
    bool receiver_started;
    pthread_t receiver;
    size_t reply_size; /* Of its data. */
    struct wire_reply reply;

    /* Guarded by `send_lock`. */
    pthread_mutex_t send_lock;
    struct frame_writer writer;

    /* For the receiver. */
    struct frame_reader reader;
};

/* NULL unless the handle is that of an open session. */
struct session *session_enter(omniapi_session_handle handle);
int32 session_leave(struct session *session, int32 status);

/* Enters and takes the turn. After a failure there is nothing to undo. */
int32 session_begin_turn(omniapi_session_handle handle, struct session **session);
int32 session_end_turn(struct session *session, int32 status);

/* With the lock held: success if the user is logged in and connected, else why not. */
int32 session_status(const struct session *session);

/* Ends the connection and wakes whoever waits. The first cause stands. */
void session_disconnect(struct session *session, int32 cause);

/* From options.c. */
struct options options_default(void);
