/* Transactions and queries. */
#include "caller.h"
#include "link.h"

static int32 unwrap(const omni_message *wrapped, uint32 facility, struct bytes *message)
{
    if (!wrapped)
        return OMNIAPI_BADARGVAL;
    if (facility == 0)
        return OMNIAPI_INVTXTYPE;
    if (wrapped->length_u < MIN_MESSAGE_SIZE || wrapped->length_u > MAX_REQUEST_SIZE)
        return OMNIAPI_WRONG_TX_SIZE;
    *message = (struct bytes){wrapped + 1, wrapped->length_u};
    return OMNIAPI_SUCCESS;
}

int32 omniapi_tx_ex(omniapi_session_handle handle, int32 *txstat, uint32 facility,
                    omni_message **messages, uint32 *transaction_id, uint32 *order_id)
{
    struct session *session;
    struct bytes message;
    int32 status;

    give_status(0, txstat);
    if (!messages || !messages[0] || messages[1])
        return OMNIAPI_BADARGVAL;
    if ((status = unwrap(messages[0], facility, &message)) < 0 ||
        (status = session_begin_turn(handle, &session)) < 0)
        return status;

    status = link_request(session, FRAME_TRANSACTION, BYTES_OF(facility), message);
    give_status(session->reply.txstat, txstat);
    give_id(session->reply.transaction_id, transaction_id);
    give_id(session->reply.order_id, order_id);
    return session_end_turn(session, status);
}

int32 omniapi_query_ex(omniapi_session_handle handle, int32 *txstat, uint32 facility,
                       omni_message *query, int8 wants_answer, int8 *buffer, uint32 *size,
                       uint32 *transaction_id, uint32 *order_id)
{
    struct session *session;
    struct bytes message;
    int32 status;
    (void)order_id; /* ASX has no use for it. */

    give_status(0, txstat);
    if (wants_answer != 1 || !buffer || !size)
        return OMNIAPI_BADARGVAL;
    if ((status = unwrap(query, facility, &message)) < 0 ||
        (status = session_begin_turn(handle, &session)) < 0)
        return status;

    status = link_request(session, FRAME_QUERY, BYTES_OF(facility), message);
    give_status(session->reply.txstat, txstat);
    give_id(session->reply.transaction_id, transaction_id);
    return session_end_turn(session, give_data(status, link_data(session), buffer, size));
}
