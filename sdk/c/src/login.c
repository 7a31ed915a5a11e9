/* Logging in and out, and changing the password. */
#include "caller.h"
#include "link.h"

#define TERMINATED(field) (memchr(field, '\0', sizeof(field)) != NULL)

static int32 check_login(const omni_login_t *login)
{
    if (!login)
        return OMNIAPI_BADARGVAL;
    if (!TERMINATED(login->user_s) || !TERMINATED(login->pass_s) ||
        !TERMINATED(login->gateway_node_s) || !TERMINATED(login->appl_ident_s))
        return OMNIAPI_NO_NULL_TERMINATION;
    if (!login->user_s[0] || !login->pass_s[0])
        return OMNIAPI_NO_USR_OR_PASSW;
    if (login->port_u == 0 || login->port_u > UINT16_MAX || login->forced_u > LOGIN_FORCED)
        return OMNIAPI_BADARGVAL;
    return OMNIAPI_SUCCESS;
}

/* A handle serves again after a refusal or a lost connection, but not after a logout. */
static int32 start_afresh(struct session *session)
{
    pthread_mutex_lock(&session->lock);
    bool used = session->stage == LOGGED_OUT || session_status(session) == OMNIAPI_SUCCESS;
    pthread_mutex_unlock(&session->lock);
    if (used)
        return OMNIAPI_SESINUSE;

    link_close(session);
    pthread_mutex_lock(&session->lock);
    session->stage = NOT_LOGGED_IN;
    session->long_event_headers = session->subscribed = false;
    queue_clear(&session->queue);
    pthread_mutex_unlock(&session->lock);
    return OMNIAPI_SUCCESS;
}

static int32 present_credentials(struct session *session, const omni_login_t *login)
{
    /* Copied as strings, so that whatever lies behind each NUL stays in this process. */
    struct wire_login request = {.forced = login->forced_u};
    strcpy(request.user, login->user_s);
    strcpy(request.password, login->pass_s);
    strcpy(request.application, login->appl_ident_s);

    int32 status = link_exchange(session, FRAME_LOGIN, BYTES_OF(request), NO_BYTES);
    if (status < 0)
        return status;
    size_t size = session->reply_size;
    if (size > sizeof session->event_types || size % sizeof(uint32_t))
        return link_broken(session);

    pthread_mutex_lock(&session->lock);
    memcpy(session->event_types, session->reply.data, size);
    session->event_type_count = size / sizeof(uint32_t);
    session->stage = LOGGED_IN;
    pthread_mutex_unlock(&session->lock);
    return status;
}

int32 omniapi_login_ex(omniapi_session_handle handle, int32 *txstat, omni_login_t *login)
{
    struct session *session;
    int32 status;

    give_status(0, txstat);
    if ((status = check_login(login)) < 0 || (status = session_begin_turn(handle, &session)) < 0)
        return status;
    if ((status = start_afresh(session)) < 0)
        return session_end_turn(session, status);

    status = link_open(session, login->gateway_node_s, (uint16_t)login->port_u);
    if (status >= 0)
        status = present_credentials(session, login);
    if (status < 0)
        link_close(session);
    give_status(session->reply.txstat, txstat);
    return session_end_turn(session, status);
}

int32 omniapi_logout_ex(omniapi_session_handle handle, int32 *txstat)
{
    struct session *session;

    give_status(0, txstat);
    int32 status = session_begin_turn(handle, &session);
    if (status < 0)
        return status;

    /* Marked first, or a blocked reader could take the gateway's hanging up for a failure. */
    pthread_mutex_lock(&session->lock);
    status = session_status(session);
    if (session->stage == LOGGED_IN)
        session->stage = LOGGED_OUT;
    pthread_mutex_unlock(&session->lock);

    if (status == OMNIAPI_SUCCESS) {
        status = link_exchange(session, FRAME_LOGOUT, NO_BYTES, NO_BYTES);
        give_status(session->reply.txstat, txstat);
    }
    link_close(session);
    return session_end_turn(session, status);
}

int32 omniapi_set_newpwd_ex(omniapi_session_handle handle, int32 *txstat,
                            omni_set_password_t *passwords)
{
    struct session *session;
    omni_set_password_t request = {0};

    give_status(0, txstat);
    if (!passwords)
        return OMNIAPI_BADARGVAL;
    if (!TERMINATED(passwords->pass_s) || !TERMINATED(passwords->new_pass_s))
        return OMNIAPI_NO_NULL_TERMINATION;
    strcpy(request.pass_s, passwords->pass_s);
    strcpy(request.new_pass_s, passwords->new_pass_s);

    int32 status = session_begin_turn(handle, &session);
    if (status < 0)
        return status;
    status = link_request(session, FRAME_SET_PASSWORD, BYTES_OF(request), NO_BYTES);
    give_status(session->reply.txstat, txstat);
    return session_end_turn(session, status);
}
