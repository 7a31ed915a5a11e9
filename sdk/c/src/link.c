#include "link.h"

#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "net.h"

/* Until there are heartbeats, only this tells a gateway from any other open port. */
enum { HANDSHAKE_LIMIT_MS = 10000 };

static void forget_reply(struct session *session)
{
    memset(&session->reply, 0, offsetof(struct wire_reply, data));
    session->reply_size = 0;
}

static int32 send_request(struct session *session, enum frame_kind kind, struct bytes head,
                          struct bytes tail)
{
    pthread_mutex_lock(&session->send_lock);
    struct bytes frame = frame_write(&session->writer, kind, session->last_request, head, tail);
    int32 status = net_send(session->fd, frame, session->deadline);
    pthread_mutex_unlock(&session->send_lock);
    return status;
}

static int32 await_reply(struct session *session, moment deadline)
{
    bool in_time = true;
    pthread_mutex_lock(&session->lock);
    while (session->awaited_request && !session->ending && in_time)
        in_time = clock_wait(&session->changed, &session->lock, deadline);
    bool replied = !session->awaited_request;
    int32 ending = session->ending;
    session->awaited_request = 0;
    pthread_mutex_unlock(&session->lock);

    if (replied)
        return session->reply.cstatus;
    if (ending)
        return ending;
    /* As at ASX, a call that times out ends the session. */
    session_disconnect(session, OMNIAPI_NOSESSION);
    return OMNIAPI_NETERR_TIMEOUT;
}

int32 link_exchange(struct session *session, enum frame_kind kind, struct bytes head,
                    struct bytes tail)
{
    forget_reply(session);
    if (++session->last_request == 0)
        session->last_request = 1;
    pthread_mutex_lock(&session->lock);
    session->awaited_request = session->last_request;
    pthread_mutex_unlock(&session->lock);

    /* The receiver names the cause of a failed send, as it may yet find a goodbye to read. */
    if (send_request(session, kind, head, tail) == OMNIAPI_ERRSEND)
        shutdown(session->fd, SHUT_RDWR);
    return await_reply(session, session->deadline);
}

int32 link_request(struct session *session, enum frame_kind kind, struct bytes head,
                   struct bytes tail)
{
    forget_reply(session);
    pthread_mutex_lock(&session->lock);
    int32 status = session_status(session);
    pthread_mutex_unlock(&session->lock);
    return status < 0 ? status : link_exchange(session, kind, head, tail);
}

int32 link_broken(struct session *session)
{
    session_disconnect(session, OMNIAPI_NETERR_LINK);
    return OMNIAPI_NETERR_LINK;
}

/* The application's signal handlers should never run on a thread that it does not know of. */
static bool start_receiver(struct session *session)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    session->receiver_started = !pthread_create(&session->receiver, NULL, receiver_run, session);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return session->receiver_started;
}

static int32 agree_on_terms(struct session *session)
{
    struct wire_terms terms;
    struct wire_hello hello = {
        .magic = WIRE_MAGIC,
        .version = WIRE_VERSION,
        .compression = session->options.compression,
        .encryption = session->options.encryption,
    };
    int32 status = link_exchange(session, FRAME_HELLO, BYTES_OF(hello), NO_BYTES);
    if (status < 0)
        return status;
    memcpy(&terms, session->reply.data, sizeof terms);
    if (session->reply_size != sizeof terms || terms.heartbeat_interval_ms == 0)
        return link_broken(session);
    if (session->options.concurrent_broadcasts && !terms.concurrent_broadcasts)
        return OMNIAPI_ERROPTCONC;

    pthread_mutex_lock(&session->send_lock);
    session->writer.compress = terms.compressed;
    pthread_mutex_unlock(&session->send_lock);
    pthread_mutex_lock(&session->lock);
    session->terms = terms;
    pthread_mutex_unlock(&session->lock);
    return OMNIAPI_SUCCESS;
}

static int32 shake_hands(struct session *session, const char *host, uint16_t port)
{
    int fd;
    int32 status = net_connect(host, port, session->deadline, &fd);
    if (status < 0)
        return status;

    pthread_mutex_lock(&session->lock);
    session->fd = fd;
    session->ending = session->closing ? OMNIAPI_NOSESSION : 0;
    session->goodbye_reason = 0;
    session->terms = (struct wire_terms){0};
    pthread_mutex_unlock(&session->lock);
    session->writer.compress = false;
    session->reader.start = session->reader.end = 0;

    return start_receiver(session) ? agree_on_terms(session) : OMNIAPI_ERRMEM;
}

int32 link_open(struct session *session, const char *host, uint16_t port)
{
    moment call_deadline = session->deadline;
    forget_reply(session);
    session->deadline = earlier(call_deadline, clock_now() + HANDSHAKE_LIMIT_MS);
    int32 status = shake_hands(session, host, port);
    session->deadline = call_deadline;
    return status;
}

void link_close(struct session *session)
{
    session_disconnect(session, OMNIAPI_NOSESSION);
    if (session->receiver_started)
        pthread_join(session->receiver, NULL);
    session->receiver_started = false;

    pthread_mutex_lock(&session->lock);
    if (session->fd >= 0)
        close(session->fd);
    session->fd = -1;
    pthread_mutex_unlock(&session->lock);
}
