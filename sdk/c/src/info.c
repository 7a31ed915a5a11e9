/* Facts about the session and the exchange, and the texts of codes. */
#include <stdio.h>

#include "caller.h"
#include "link.h"
#include "texts.h"

enum { MAX_TEXT_SIZE = 128 };

static int32 give_switch(struct session *session, bool on, void *buffer, uint32 *size)
{
    omni_signed_num_t value = {on ? OMNIAPI_OPVAL_ENABLE : OMNIAPI_OPVAL_DISABLE};
    pthread_mutex_lock(&session->lock);
    int32 status = session_status(session);
    pthread_mutex_unlock(&session->lock);
    return status < 0 ? status : give_bytes(BYTES_OF(value), buffer, size);
}

static int32 get_info(struct session *session, int32 *reason, uint32 subject, void *buffer,
                      uint32 *size)
{
    switch (subject) {
    case OMNI_INFTYP_COMPRESSION:
        return give_switch(session, session->terms.compressed, buffer, size);
    case OMNI_INFTYP_CONCURRENT_BDX:
        return give_switch(session, session->terms.concurrent_broadcasts, buffer, size);
    case OMNI_INFTYP_ENCRYPTION:
        return give_switch(session, false, buffer, size);
    }
    int32 status = link_request(session, FRAME_GET_INFO, BYTES_OF(subject), NO_BYTES);
    give_status(session->reply.txstat, reason);
    return give_data(status, link_data(session), buffer, size);
}

int32 omniapi_get_info_ex(omniapi_session_handle handle, int32 *reason, uint32 subject,
                          uint32 *size, void *buffer)
{
    struct session *session;

    give_status(0, reason);
    if (!size || !buffer)
        return OMNIAPI_BADARGVAL;
    int32 status = session_begin_turn(handle, &session);
    if (status < 0)
        return status;
    return session_end_turn(session, get_info(session, reason, subject, buffer, size));
}

/* The API has no other place for the reason that a gateway gave for ending the session. */
static const char *explanation(omniapi_session_handle handle, int32 code)
{
    struct session *session = session_enter(handle);
    if (!session)
        return NULL;
    pthread_mutex_lock(&session->lock);
    uint32_t reason = session->goodbye_reason;
    pthread_mutex_unlock(&session->lock);
    session_leave(session, OMNIAPI_SUCCESS);
    return code == OMNIAPI_NOT_LOGGED_IN ? text_of_reason(reason) : NULL;
}

int32 omniapi_get_message_ex(omniapi_session_handle handle, int32 code, char *buffer, uint32 *size,
                             int32 unused)
{
    struct session *session;
    (void)unused;

    if (!buffer || !size)
        return OMNIAPI_BADARGVAL;

    /* The library's own codes need no connection: they are wanted most when there is none. */
    const char *known = text_of_status(code);
    if (known) {
        char text[MAX_TEXT_SIZE];
        const char *why = explanation(handle, code);
        snprintf(text, sizeof text, "%s%s%s", known, why ? ": " : "", why ? why : "");
        return give_bytes((struct bytes){text, strlen(text)}, buffer, size);
    }
    int32 status = session_begin_turn(handle, &session);
    if (status < 0)
        return status;
    status = link_request(session, FRAME_GET_MESSAGE, BYTES_OF(code), NO_BYTES);
    return session_end_turn(session, give_data(status, link_data(session), buffer, size));
}
