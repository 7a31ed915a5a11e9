/* The connection to the gateway, for the holder of the turn. */
#pragma once

#include "session.h"

/* Connects, starts the receiver and agrees on terms. Call link_close even after a failure. */
int32 link_open(struct session *session, const char *host, uint16_t port);
void link_close(struct session *session);

/* Sends a request and waits. The result is the reply's cstatus, or why there is no reply; in
 * that case `session->reply` holds zeros and no data. */
int32 link_exchange(struct session *session, enum frame_kind kind, struct bytes head,
                    struct bytes tail);

/* The same, for a user who must be logged in. */
int32 link_request(struct session *session, enum frame_kind kind, struct bytes head,
                   struct bytes tail);

static inline struct bytes link_data(const struct session *session)
{
    return (struct bytes){session->reply.data, session->reply_size};
}

/* Gives up on a gateway whose reply makes no sense. */
int32 link_broken(struct session *session);

/* The receiver's thread, from receiver.c. */
void *receiver_run(void *session);
