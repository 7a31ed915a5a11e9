#include "texts.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* As at ASX, the positive completion codes have no text. */
static const struct {
    int32 status;
    const char *text;
} STATUSES[] = {
    {OMNIAPI_SUCCESS, "Success"},
    {OMNIAPI_FAILURE, "The call failed"},
    {OMNIAPI_NOT_READY, "Not ready for calls"},
    {OMNIAPI_FACID_NOT_VALID, "No such facility"},
    {OMNIAPI_INVALID_TABLE, "Invalid syntax table"},
    {OMNIAPI_NOT_LOGGED_IN, "Not logged in"},
    {OMNIAPI_NOT_INITIALIZED, "Not initialised"},
    {OMNIAPI_NO_INFO_RCVD, "No network information has arrived"},
    {OMNIAPI_NOBACKEND, "The gateway cannot reach the trading system"},
    {OMNIAPI_TX_ABORTED, "The transaction was aborted; txstat says why"},
    {OMNIAPI_TRUNCATED, "The buffer is too short"},
    {OMNIAPI_CNV_NO_RANGE, "Conversion table out of range"},
    {OMNIAPI_CNV_NOT_SORTED, "Conversion table out of order"},
    {OMNIAPI_CNV_OFFS_ERROR, "Wrong offset in a conversion table"},
    {OMNIAPI_NO_SUCH_ID, "The transaction type is unknown or not permitted"},
    {OMNIAPI_VER_FIELD_ERROR, "The content of the transaction is wrong"},
    {OMNIAPI_VER_INT_ERROR, "Internal error while verifying the message"},
    {OMNIAPI_VER_TABLE_ERROR, "A table failed verification"},
    {OMNIAPI_TX_TIMEOUT, "The trading system did not answer in time"},
    {OMNIAPI_TX_DECLFAIL, "The facility could not be reached"},
    {OMNIAPI_TX_FAILURE, "The transaction failed; txstat says why"},
    {OMNIAPI_DYNMEM, "The gateway is out of memory"},
    {OMNIAPI_INVARG, "Wrong facility for this message"},
    {OMNIAPI_NOT_FOUND, "Nothing was found"},
    {OMNIAPI_ITV_ERROR, "An information table failed verification"},
    {OMNIAPI_NO_USR_OR_PASSW, "The username or password is missing"},
    {OMNIAPI_NO_NET_PATH, "The gateway has no network path"},
    {OMNIAPI_INVEVT, "No such event type"},
    {OMNIAPI_INVTXTYPE, "The facility is zero"},
    {OMNIAPI_FATAL, "Fatal internal error"},
    {OMNIAPI_NOORDERID, "No order number"},
    {OMNIAPI_NOTAUTH, "Not authorised"},
    {OMNIAPI_PASSW_EXPIRED, "The password has expired"},
    {OMNIAPI_INVALID_PASSW, "The new password breaks the password rules"},
    {OMNIAPI_GATEWAY_FULL, "The gateway is full"},
    {OMNIAPI_ENDIAN_ERROR, "Byte swapping failed"},
    {OMNIAPI_NETERR_LINK, "The link to the gateway failed"},
    {OMNIAPI_NETERR_TIMEOUT, "The gateway did not answer in time"},
    {OMNIAPI_CONCUR_ERROR, "The connection for concurrent broadcasts was lost"},
    {OMNIAPI_CONCUR_DISABLE, "Concurrent broadcasts are disabled"},
    {OMNIAPI_ERROPTCONC, "The gateway does not offer concurrent broadcasts"},
    {OMNIAPI_PROBLEM, "An internal call failed"},
    {OMNIAPI_INTFAILURE, "Internal failure in the library"},
    {OMNIAPI_BADNARGS, "Wrong number of arguments"},
    {OMNIAPI_BADARGVAL, "An argument has a wrong value"},
    {OMNIAPI_NONETWORK, "The network is unavailable"},
    {OMNIAPI_OSBADCONFIG, "The operating system is wrongly configured"},
    {OMNIAPI_OAPI, "Error in the gateway"},
    {OMNIAPI_NOTCONNECTED, "Not connected: log in first"},
    {OMNIAPI_NOGWYSRV, "No gateway answers at that host and port"},
    {OMNIAPI_BADHOSTNAME, "The gateway's host name is unknown"},
    {OMNIAPI_ERRSOCKET, "No socket could be opened"},
    {OMNIAPI_ERRCONNECT, "Connecting failed"},
    {OMNIAPI_ERRBIND, "The socket could not be bound"},
    {OMNIAPI_NOSESSION, "The connection to the gateway is gone"},
    {OMNIAPI_ERRSEND, "Sending failed"},
    {OMNIAPI_ERRMEM, "Out of memory"},
    {OMNIAPI_APIOLD, "The gateway does not support this version of the library"},
    {OMNIAPI_SESINUSE, "The session is in use, or has been used"},
    {OMNIAPI_ERROPTCMPZ, "The gateway refused the compression option"},
    {OMNIAPI_ERROPTENCRYPT, "The gateway refused the encryption option: disable it"},
    {OMNIAPI_ERR_SECURE, "No secure link could be made"},
    {OMNIAPI_LOGIN_DISABLED, "Logins are disabled"},
    {OMNIAPI_INVALID_LOGIN_ATTEMPT, "The login was not accepted"},
    {OMNIAPI_OMNBE_BUSY, "The trading system is too busy for logins"},
    {OMNIAPI_LOGIN_FAILED, "The trading system could not check the login"},
    {OMNIAPI_INVALID_CHRS, "The new password has a forbidden character"},
    {OMNIAPI_NO_NULL_TERMINATION, "A string does not end in a NUL"},
    {OMNIAPI_WRONG_TX_SIZE, "The message has the wrong size"},
    {OMNIAPI_CALL_NOT_SUPPORTED, "The exchange does not support this call"},
    {OMNIAPI_INVALID_LOGIN_LOCKED, "The account is locked"},
    {OMNIAPI_INVALID_LOGIN_SUSPENDED, "The account is suspended"},
    {OMNIAPI_RELOGIN_NOT_ALLOWED, "The user is already logged in"},
    {OMNIAPI_NOT_APPLICABLE, "That does not apply to this user or session"},
    {OMNIAPI_INVALID_LOGIN_INACTIVE, "The account is inactive"},
    {OMNIAPI_INVALID_BEF_CHG_PWD, "The expired password must be changed first"},
    {OMNIAPI_PART_NOT_FOUND, "No such partition"},
    {OMNIAPI_PART_NOT_REACHABLE, "The partition cannot be reached"},
    {OMNIAPI_CONCUR_EXISTS, "Concurrent broadcasts are already enabled"},
    {OMNIAPI_INVALID_IDENT, "Invalid identifier for concurrent broadcasts"},
    {OMNIAPI_SESSIONS_EXCEEDED, "Too many sessions"},
    {OMNIAPI_INVALID_INSTANCE, "No such instance"},
};

static const char *const REASONS[] = {
    [1] = "the user logged in elsewhere",
    [2] = "the trading day has ended",
    [3] = "the account was locked, suspended or removed",
    [4] = "the application made no call for too long",
    [5] = "the client did not keep up",
    [6] = "the gateway is stopping",
    [7] = "the client broke the protocol",
    [8] = "the gateway lost touch with the market",
};

const char *text_of_status(int32 status)
{
    for (size_t i = 0; i < COUNT(STATUSES); i++)
        if (STATUSES[i].status == status)
            return STATUSES[i].text;
    return NULL;
}

const char *text_of_reason(uint32 goodbye_reason)
{
    return goodbye_reason < COUNT(REASONS) ? REASONS[goodbye_reason] : NULL;
}
