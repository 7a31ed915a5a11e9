/* Reading broadcasts. It takes no turn, so one thread can read while another transacts. */
#include <inttypes.h>
#include <stdio.h>

#include "caller.h"
#include "link.h"

enum { MAX_BLOCK_MS = 10000, EVENT_ALIGNMENT = 4 };

/* ASX's handle before an event means nothing, and is always this. */
#define NO_HANDLE UINT32_MAX

struct read {
    uint32 event_type;
    uint8_t *buffer;
    uint32 *size;
    bool many;
    bool blocking;
    moment deadline;
};

/* A short header is the end of a long one. */
static void write_header(uint8_t *to, size_t header_size, subscribed_event_t header)
{
    memcpy(to, (uint8_t *)&header + sizeof header - header_size, header_size);
}

/* Events are never cut: one that does not fit, with the end mark after it, stays queued. */
static int32 fill(struct session *session, const struct read *read, size_t room)
{
    struct queue *queue = &session->queue;
    size_t header_size = session->long_event_headers ? sizeof(subscribed_event_t) : sizeof(uint16);
    size_t used = 0;
    struct event *event;

    while ((event = queue_first(queue, read->event_type)) && (read->many || used == 0)) {
        size_t padded = (event->size + EVENT_ALIGNMENT - 1u) / EVENT_ALIGNMENT * EVENT_ALIGNMENT;
        if (header_size + padded + header_size > room - used)
            break;
        uint8_t *message = read->buffer + used + header_size;
        write_header(read->buffer + used, header_size, (subscribed_event_t){NO_HANDLE, padded});
        memcpy(message, event->message, event->size);
        memset(message + event->size, 0, padded - event->size);
        used += header_size + padded;
        queue_remove(queue, event);
    }
    if (used == 0 && (event || header_size > room))
        return OMNIAPI_TRUNCATED;
    memset(read->buffer + used, 0, header_size);
    *read->size = used + header_size;

    if (queue->overflowed) {
        queue->overflowed = false;
        return OMNIAPI_OVERFLOW;
    }
    return event ? OMNIAPI_SUCCESS : OMNIAPI_ALLEVTS;
}

static int32 check_read(const struct session *session, const struct read *read)
{
    if (session->stage != LOGGED_IN)
        return OMNIAPI_NOTCONNECTED;
    if (read->blocking && !session->options.concurrent_broadcasts)
        return OMNIAPI_CONCUR_DISABLE;
    if (read->event_type == OMNI_EVTTYP_ALL)
        return OMNIAPI_SUCCESS;
    if (!queue_takes(read->event_type))
        return OMNIAPI_INVEVT;
    for (size_t i = 0; i < session->event_type_count; i++)
        if (session->event_types[i] == read->event_type)
            return OMNIAPI_SUCCESS;
    return OMNIAPI_NOTAUTH;
}

/* What arrived before the connection ended is delivered before the ending is reported. */
static int32 take_events(struct session *session, const struct read *read)
{
    size_t room = *read->size;
    *read->size = 0;
    for (bool may_wait = read->blocking;;) {
        int32 status = check_read(session, read);
        if (status < 0)
            return status;
        if (session->queue.overflowed || queue_first(&session->queue, read->event_type))
            return fill(session, read, room);
        if (read->blocking && session->ending == OMNIAPI_NOSESSION)
            return OMNIAPI_CONCUR_ERROR;
        if (session->ending)
            return session->ending;
        if (!may_wait)
            return OMNIAPI_NOT_FOUND;
        may_wait = clock_wait(&session->event_arrived, &session->lock, read->deadline);
    }
}

static int32 show_event_types(const struct session *session, const struct read *read)
{
    char text[MAX_EVENT_TYPES * sizeof "4294967295,"] = "";
    size_t length = 0;
    int32 status = session_status(session);
    if (status < 0)
        return status;
    for (size_t i = 0; i < session->event_type_count; i++)
        length += snprintf(text + length, sizeof text - length, "%" PRIu32 ",",
                           session->event_types[i]);
    return give_bytes((struct bytes){text, length + 1}, read->buffer, read->size);
}

static int32 read_events(omniapi_session_handle handle, const struct read *read)
{
    if (!read->buffer || !read->size)
        return OMNIAPI_BADARGVAL;
    if (read->event_type == OMNI_EVTTYP_SHOW_SUBSCR)
        return omniapi_get_info_ex(handle, NULL, read->event_type, read->size, read->buffer);

    struct session *session = session_enter(handle);
    if (!session)
        return OMNIAPI_BADARGVAL;
    pthread_mutex_lock(&session->lock);
    int32 status = read->event_type == OMNI_EVTTYP_SHOW ? show_event_types(session, read)
                                                        : take_events(session, read);
    pthread_mutex_unlock(&session->lock);
    return session_leave(session, status);
}

int32 omniapi_read_event_ext_ex(omniapi_session_handle handle, uint32 event_type, int8 *buffer,
                                uint32 *size, uint32 *reserved, uint32 options)
{
    (void)reserved;
    struct read read = {
        .event_type = event_type,
        .buffer = (uint8_t *)buffer,
        .size = size,
        .many = options & READEV_OPTMSK_MANY,
    };
    return read_events(handle, &read);
}

int32 omniapi_read_event_block(omniapi_session_handle handle, uint32 event_type, int8 *buffer,
                               uint32 *size, uint32 timeout_ms, uint32 wait_type)
{
    if (timeout_ms > MAX_BLOCK_MS || wait_type != OMNIAPI_BDXBUFFER_ATLEAST_ONE)
        return OMNIAPI_BADARGVAL;
    struct read read = {
        .event_type = event_type,
        .buffer = (uint8_t *)buffer,
        .size = size,
        .many = true,
        .blocking = true,
        .deadline = clock_now() + timeout_ms,
    };
    return read_events(handle, &read);
}
