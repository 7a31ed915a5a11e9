/* The library's own thread: it hands over replies, queues broadcasts and keeps both heartbeats. */
#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>

#include "link.h"
#include "net.h"
#include "texts.h"

/* How often to look for the terms, which the thread that logs in will store. */
enum { TERMS_POLL_MS = 20 };

static int32 accept_reply(struct session *session, const struct frame *frame)
{
    const size_t head_size = offsetof(struct wire_reply, data);
    if (frame->size < head_size || frame->size > sizeof session->reply)
        return OMNIAPI_NETERR_LINK;
    if (session->awaited_request && frame->request == session->awaited_request) {
        memcpy(&session->reply, frame->body, frame->size);
        session->reply_size = frame->size - head_size;
        session->awaited_request = 0;
        pthread_cond_broadcast(&session->changed);
    }
    return OMNIAPI_SUCCESS;
}

static int32 accept_broadcast(struct session *session, const struct frame *frame)
{
    uint32_t type;
    if (frame->size < sizeof type + MIN_MESSAGE_SIZE ||
        frame->size > sizeof type + MAX_BROADCAST_SIZE)
        return OMNIAPI_NETERR_LINK;
    memcpy(&type, frame->body, sizeof type);
    if (!queue_takes(type))
        return OMNIAPI_NETERR_LINK;
    struct bytes message = {frame->body + sizeof type, frame->size - sizeof type};
    queue_put(&session->queue, type, message);
    pthread_cond_broadcast(&session->event_arrived);
    return OMNIAPI_SUCCESS;
}

static int32 accept_loss(struct session *session, const struct frame *frame)
{
    if (frame->size != 0)
        return OMNIAPI_NETERR_LINK;
    session->queue.overflowed = true;
    pthread_cond_broadcast(&session->event_arrived);
    return OMNIAPI_SUCCESS;
}

static int32 accept_goodbye(struct session *session, const struct frame *frame)
{
    uint32_t reason;
    if (frame->size != sizeof reason)
        return OMNIAPI_NETERR_LINK;
    memcpy(&reason, frame->body, sizeof reason);
    if (!text_of_reason(reason))
        return OMNIAPI_NETERR_LINK;
    session->goodbye_reason = reason;
    return OMNIAPI_NOT_LOGGED_IN;
}

static int32 accept_frame(struct session *session, const struct frame *frame)
{
    switch (frame->kind) {
    case FRAME_REPLY:
        return accept_reply(session, frame);
    case FRAME_BROADCAST:
        return accept_broadcast(session, frame);
    case FRAME_LOST:
        return accept_loss(session, frame);
    case FRAME_GOODBYE:
        return accept_goodbye(session, frame);
    case FRAME_HEARTBEAT:
        return frame->size == sizeof(uint8_t) ? OMNIAPI_SUCCESS : OMNIAPI_NETERR_LINK;
    default:
        return OMNIAPI_NETERR_LINK;
    }
}

static int32 receive(struct session *session)
{
    size_t room;
    uint8_t *space = frame_space(&session->reader, &room);
    ssize_t size = recv(session->fd, space, room, 0);
    if (size < 0 && (errno == EAGAIN || errno == EINTR))
        return OMNIAPI_SUCCESS;
    if (size <= 0)
        return OMNIAPI_NOSESSION;
    session->reader.end += (size_t)size;

    struct frame frame;
    enum frame_result result;
    while ((result = frame_read(&session->reader, &frame)) == FRAME_TAKEN) {
        pthread_mutex_lock(&session->lock);
        int32 status = session->ending ? session->ending : accept_frame(session, &frame);
        pthread_mutex_unlock(&session->lock);
        if (status < 0)
            return status;
    }
    return result == FRAME_BAD ? OMNIAPI_NETERR_LINK : OMNIAPI_SUCCESS;
}

/* This thread must go on reading, so it skips a heartbeat rather than wait for the socket. */
static void send_heartbeat(struct session *session, moment deadline)
{
    if (pthread_mutex_trylock(&session->send_lock) != 0)
        return;
    if (clock_poll(session->fd, POLLOUT, clock_now())) {
        pthread_mutex_lock(&session->lock);
        uint8_t active = session->called || session->calls > 0;
        session->called = false;
        pthread_mutex_unlock(&session->lock);

        struct bytes frame =
            frame_write(&session->writer, FRAME_HEARTBEAT, 0, BYTES_OF(active), NO_BYTES);
        if (net_send(session->fd, frame, deadline) < 0)
            shutdown(session->fd, SHUT_RDWR);
    }
    pthread_mutex_unlock(&session->send_lock);
}

static int32 receive_until_the_end(struct session *session)
{
    moment last_heard = clock_now(), last_beat = last_heard;
    for (;;) {
        pthread_mutex_lock(&session->lock);
        moment interval = session->terms.heartbeat_interval_ms;
        moment silence_limit = session->terms.silence_limit_ms;
        pthread_mutex_unlock(&session->lock);

        moment now = clock_now();
        if (interval && now >= last_beat + interval) {
            send_heartbeat(session, now + interval);
            last_beat = now;
        }
        moment wake_at = interval ? last_beat + interval : now + TERMS_POLL_MS;
        moment lost_at = silence_limit ? last_heard + silence_limit : NEVER;

        if (clock_poll(session->fd, POLLIN, earlier(wake_at, lost_at))) {
            int32 status = receive(session);
            if (status < 0)
                return status;
            last_heard = clock_now();
        } else if (lost_at <= wake_at) {
            return OMNIAPI_NETERR_LINK;
        }
    }
}

void *receiver_run(void *session)
{
    session_disconnect(session, receive_until_the_end(session));
    return NULL;
}
