/* The options of one session, and the defaults for those to come. */
#include "session.h"

static pthread_mutex_t defaults_lock = PTHREAD_MUTEX_INITIALIZER;
static struct options defaults = {.compression = OMNIAPI_OPVAL_ANY};

struct options options_default(void)
{
    pthread_mutex_lock(&defaults_lock);
    struct options options = defaults;
    pthread_mutex_unlock(&defaults_lock);
    return options;
}

static int32 set_option(struct options *options, int32 option, int32 value)
{
    if (option == OMNIAPI_OPT_SES_NAME)
        return OMNIAPI_CALL_NOT_SUPPORTED;
    if (value < OMNIAPI_OPVAL_ANY || value > OMNIAPI_OPVAL_DISABLE)
        return OMNIAPI_BADARGVAL;

    if (option == OMNIAPI_OPT_COMPRESS)
        options->compression = value;
    else if (option == OMNIAPI_OPT_ENCRYPT)
        options->encryption = value;
    else if (option == OMNIAPI_OPT_CONCURRENT_BDX && value != OMNIAPI_OPVAL_ANY)
        options->concurrent_broadcasts = value == OMNIAPI_OPVAL_ENABLE;
    else
        return OMNIAPI_BADARGVAL;
    return OMNIAPI_SUCCESS;
}

/* Concurrent broadcasts are local to the library, so they alone may change after a login. */
static int32 check_change(const struct session *session, int32 option, int32 value)
{
    bool connected = session_status(session) == OMNIAPI_SUCCESS;
    bool concurrent = session->options.concurrent_broadcasts;

    if (option != OMNIAPI_OPT_CONCURRENT_BDX)
        return connected ? OMNIAPI_SESINUSE : OMNIAPI_SUCCESS;
    if (value == OMNIAPI_OPVAL_DISABLE && !concurrent)
        return OMNIAPI_CONCUR_DISABLE;
    if (value == OMNIAPI_OPVAL_ENABLE && concurrent)
        return OMNIAPI_CONCUR_EXISTS;
    if (value == OMNIAPI_OPVAL_ENABLE && connected && !session->terms.concurrent_broadcasts)
        return OMNIAPI_ERROPTCONC;
    return OMNIAPI_SUCCESS;
}

int32 omniapi_set_option_ex(omniapi_session_handle handle, int32 option, int32 value)
{
    struct session *session;
    int32 status = session_begin_turn(handle, &session);
    if (status < 0)
        return status;

    pthread_mutex_lock(&session->lock);
    status = check_change(session, option, value);
    if (status == OMNIAPI_SUCCESS)
        status = set_option(&session->options, option, value);
    pthread_cond_broadcast(&session->event_arrived); /* A blocking read may have to stop. */
    pthread_mutex_unlock(&session->lock);
    return session_end_turn(session, status);
}

int32 omniapi_set_option_default(int32 option, int32 value)
{
    pthread_mutex_lock(&defaults_lock);
    int32 status = set_option(&defaults, option, value);
    pthread_mutex_unlock(&defaults_lock);
    return status;
}
