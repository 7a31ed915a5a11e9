#include "session.h"

#include <stdlib.h>
#include <sys/socket.h>

#include "link.h"

enum {
    DEFAULT_QUEUE_CAPACITY = 100000,
    MAX_QUEUE_CAPACITY = 100000000,
    MAX_TIMEOUT_SECONDS = 1000000,
};

/* Looking each handle up turns the use of a closed one into an error code. */
static pthread_mutex_t sessions_lock = PTHREAD_MUTEX_INITIALIZER;
static struct session *sessions;

static struct session **place_of(omniapi_session_handle handle)
{
    struct session **place = &sessions;
    while (*place && *place != handle)
        place = &(*place)->next;
    return place;
}

static long setting(const char *name, long fallback, long highest)
{
    const char *text = getenv(name);
    if (!text)
        return fallback;
    char *end;
    long value = strtol(text, &end, 10);
    if (*end != '\0' || value <= 0)
        return fallback;
    return value < highest ? value : highest;
}

omniapi_session_handle omniapi_create_session(void)
{
    struct session *session = calloc(1, sizeof *session);
    if (!session)
        return NULL;
    session->fd = -1;
    session->options = options_default();
    session->call_timeout = (moment)setting("OAPI_TIMEOUT", 0, MAX_TIMEOUT_SECONDS) * MS_PER_SECOND;
    session->queue.capacity =
        setting("OMNIAPI_BDX_BUFFER_SIZE", DEFAULT_QUEUE_CAPACITY, MAX_QUEUE_CAPACITY);
    pthread_mutex_init(&session->lock, NULL);
    pthread_mutex_init(&session->send_lock, NULL);
    clock_init_condition(&session->changed);
    clock_init_condition(&session->event_arrived);

    pthread_mutex_lock(&sessions_lock);
    session->next = sessions;
    sessions = session;
    pthread_mutex_unlock(&sessions_lock);
    return session;
}

void omniapi_close_session(omniapi_session_handle handle)
{
    pthread_mutex_lock(&sessions_lock);
    struct session **place = place_of(handle), *session = *place;
    if (session)
        *place = session->next;
    pthread_mutex_unlock(&sessions_lock);
    if (!session)
        return;

    pthread_mutex_lock(&session->lock);
    session->closing = true;
    pthread_mutex_unlock(&session->lock);
    session_disconnect(session, OMNIAPI_NOSESSION);

    pthread_mutex_lock(&session->lock);
    while (session->calls > 0)
        pthread_cond_wait(&session->changed, &session->lock);
    pthread_mutex_unlock(&session->lock);

    link_close(session);
    queue_clear(&session->queue);
    pthread_cond_destroy(&session->event_arrived);
    pthread_cond_destroy(&session->changed);
    pthread_mutex_destroy(&session->send_lock);
    pthread_mutex_destroy(&session->lock);
    free(session);
}

struct session *session_enter(omniapi_session_handle handle)
{
    pthread_mutex_lock(&sessions_lock);
    struct session *session = *place_of(handle);
    if (session) {
        pthread_mutex_lock(&session->lock);
        session->calls++;
        pthread_mutex_unlock(&session->lock);
    }
    pthread_mutex_unlock(&sessions_lock);
    return session;
}

int32 session_leave(struct session *session, int32 status)
{
    pthread_mutex_lock(&session->lock);
    session->called = true;
    if (--session->calls == 0)
        pthread_cond_broadcast(&session->changed);
    pthread_mutex_unlock(&session->lock);
    return status;
}

/* Enabling concurrent broadcasts says that a program uses threads, so its calls queue. */
static int32 take_turn(struct session *session, moment deadline)
{
    if (session->turn_taken && !session->options.concurrent_broadcasts)
        return OMNIAPI_SESINUSE;
    while (session->turn_taken)
        if (!clock_wait(&session->changed, &session->lock, deadline))
            return OMNIAPI_NETERR_TIMEOUT;
    session->turn_taken = true;
    session->deadline = deadline;
    return OMNIAPI_SUCCESS;
}

int32 session_begin_turn(omniapi_session_handle handle, struct session **entered)
{
    struct session *session = *entered = session_enter(handle);
    if (!session)
        return OMNIAPI_BADARGVAL;
    moment deadline = session->call_timeout ? clock_now() + session->call_timeout : NEVER;

    pthread_mutex_lock(&session->lock);
    int32 status = take_turn(session, deadline);
    pthread_mutex_unlock(&session->lock);

    if (status == OMNIAPI_NETERR_TIMEOUT)
        session_disconnect(session, OMNIAPI_NOSESSION);
    return status < 0 ? session_leave(session, status) : status;
}

int32 session_end_turn(struct session *session, int32 status)
{
    pthread_mutex_lock(&session->lock);
    session->turn_taken = false;
    pthread_cond_broadcast(&session->changed);
    pthread_mutex_unlock(&session->lock);
    return session_leave(session, status);
}

int32 session_status(const struct session *session)
{
    return session->stage == LOGGED_IN ? session->ending : OMNIAPI_NOTCONNECTED;
}

void session_disconnect(struct session *session, int32 cause)
{
    pthread_mutex_lock(&session->lock);
    if (!session->ending)
        session->ending = cause;
    if (session->fd >= 0)
        shutdown(session->fd, SHUT_RDWR);
    pthread_cond_broadcast(&session->changed);
    pthread_cond_broadcast(&session->event_arrived);
    pthread_mutex_unlock(&session->lock);
}
