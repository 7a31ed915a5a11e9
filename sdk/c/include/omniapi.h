/* The OMnet API as ASX documents it, for programs that connect to a Wattle venue.
 *
 * Link with -lomniapi. ASX's message structures are in omex_asx.h.
 * A call returns a completion code: negative is failure, zero or positive is success. */
#ifndef OMNIAPI_H
#define OMNIAPI_H

#include <stddef.h>
#include <stdint.h>
#include <time.h>

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "this library, like ASX's, is for little-endian machines"
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Completion codes. omniapi_get_message_ex has a text for each failure. */
#define OMNIAPI_SUCCESS                 0
#define OMNIAPI_ALR_SET                 1
#define OMNIAPI_ALR_CLR                 2
#define OMNIAPI_OVERFLOW                3
#define OMNIAPI_ALLEVTS                 4
#define OMNIAPI_TX_IN_PROGRESS          5
#define OMNIAPI_RECONNECT               2000
#define OMNIAPI_PWD_CHANGE_REQ          2027
#define OMNIAPI_PWD_IMPEND_EXP          2028
#define OMNIAPI_FAILURE                 (-1)
#define OMNIAPI_NOT_READY               (-2)
#define OMNIAPI_FACID_NOT_VALID         (-3)
#define OMNIAPI_INVALID_TABLE           (-4)
#define OMNIAPI_NOT_LOGGED_IN           (-5)
#define OMNIAPI_NOT_INITIALIZED         (-9)
#define OMNIAPI_NO_INFO_RCVD            (-10)
#define OMNIAPI_NOBACKEND               (-11)
#define OMNIAPI_TX_ABORTED              (-12)
#define OMNIAPI_TRUNCATED               (-13)
#define OMNIAPI_CNV_NO_RANGE            (-14)
#define OMNIAPI_CNV_NOT_SORTED          (-15)
#define OMNIAPI_CNV_OFFS_ERROR          (-16)
#define OMNIAPI_NO_SUCH_ID              (-17)
#define OMNIAPI_VER_FIELD_ERROR         (-18)
#define OMNIAPI_VER_INT_ERROR           (-19)
#define OMNIAPI_VER_TABLE_ERROR         (-20)
#define OMNIAPI_TX_TIMEOUT              (-21)
#define OMNIAPI_TX_DECLFAIL             (-22)
#define OMNIAPI_TX_FAILURE              (-23)
#define OMNIAPI_DYNMEM                  (-24)
#define OMNIAPI_INVARG                  (-25)
#define OMNIAPI_NOT_FOUND               (-26)
#define OMNIAPI_ITV_ERROR               (-27)
#define OMNIAPI_NO_USR_OR_PASSW         (-28)
#define OMNIAPI_NO_NET_PATH             (-29)
#define OMNIAPI_INVEVT                  (-30)
#define OMNIAPI_INVTXTYPE               (-32)
#define OMNIAPI_FATAL                   (-35)
#define OMNIAPI_NOORDERID               (-36)
#define OMNIAPI_NOTAUTH                 (-39)
#define OMNIAPI_PASSW_EXPIRED           (-40)
#define OMNIAPI_INVALID_PASSW           (-41)
#define OMNIAPI_GATEWAY_FULL            (-42)
#define OMNIAPI_ENDIAN_ERROR            (-50)
#define OMNIAPI_NETERR_LINK             (-53)
#define OMNIAPI_NETERR_TIMEOUT          (-54)
#define OMNIAPI_CONCUR_ERROR            (-55)
#define OMNIAPI_CONCUR_DISABLE          (-56)
#define OMNIAPI_ERROPTCONC              (-57)
#define OMNIAPI_PROBLEM                 (-2000)
#define OMNIAPI_INTFAILURE              (-2001)
#define OMNIAPI_BADNARGS                (-2003)
#define OMNIAPI_BADARGVAL               (-2004)
#define OMNIAPI_NONETWORK               (-2005)
#define OMNIAPI_OSBADCONFIG             (-2006)
#define OMNIAPI_OAPI                    (-2007)
#define OMNIAPI_NOTCONNECTED            (-2008)
#define OMNIAPI_NOGWYSRV                (-2009)
#define OMNIAPI_BADHOSTNAME             (-2010)
#define OMNIAPI_ERRSOCKET               (-2011)
#define OMNIAPI_ERRCONNECT              (-2012)
#define OMNIAPI_ERRBIND                 (-2013)
#define OMNIAPI_NOSESSION               (-2014)
#define OMNIAPI_ERRSEND                 (-2015)
#define OMNIAPI_ERRMEM                  (-2016)
#define OMNIAPI_APIOLD                  (-2017)
#define OMNIAPI_SESINUSE                (-2019)
#define OMNIAPI_ERROPTCMPZ              (-2020)
#define OMNIAPI_ERROPTENCRYPT           (-2021)
#define OMNIAPI_ERR_SECURE              (-2022)
#define OMNIAPI_LOGIN_DISABLED          (-2023)
#define OMNIAPI_INVALID_LOGIN_ATTEMPT   (-2024)
#define OMNIAPI_OMNBE_BUSY              (-2025)
#define OMNIAPI_LOGIN_FAILED            (-2026)
#define OMNIAPI_INVALID_CHRS            (-2029)
#define OMNIAPI_NO_NULL_TERMINATION     (-2030)
#define OMNIAPI_WRONG_TX_SIZE           (-2031)
#define OMNIAPI_CALL_NOT_SUPPORTED      (-2032)
#define OMNIAPI_INVALID_LOGIN_LOCKED    (-2033)
#define OMNIAPI_INVALID_LOGIN_SUSPENDED (-2034)
#define OMNIAPI_RELOGIN_NOT_ALLOWED     (-2035)
#define OMNIAPI_NOT_APPLICABLE          (-2036)
#define OMNIAPI_INVALID_LOGIN_INACTIVE  (-2037)
#define OMNIAPI_INVALID_BEF_CHG_PWD     (-2038)
#define OMNIAPI_PART_NOT_FOUND          (-2043)
#define OMNIAPI_PART_NOT_REACHABLE      (-2044)
#define OMNIAPI_CONCUR_EXISTS           (-2045)
#define OMNIAPI_INVALID_IDENT           (-2046)
#define OMNIAPI_SESSIONS_EXCEEDED       (-2047)
#define OMNIAPI_INVALID_INSTANCE        (-2048)
#define OMNIAPI_NORMAL                  OMNIAPI_SUCCESS

#define MAX_REQUEST_SIZE     64000
#define MAX_RESPONSE_SIZE    64000
#define USER_NAME_LENGTH     32
#define USER_PASSWORD_LENGTH 32

#define LOGIN_NORMAL 0
#define LOGIN_FORCED 1

/* Event types, and what else a read can ask for. */
#define OMNI_EVTTYP_GENERAL     1
#define OMNI_EVTTYP_DEDICATED   990
#define OMNI_EVTTYP_ATTENTION   991
#define OMNI_EVTTYP_ALL         999
#define OMNI_EVTTYP_SHOW        1000
#define OMNI_EVTTYP_NETWORK     1001
#define OMNI_EVTTYP_SHOW_SUBSCR 1002

#define READEV_OPTMSK_SINGLE          0
#define READEV_OPTMSK_MANY            1
#define OMNIAPI_BDXBUFFER_ATLEAST_ONE 1

/* The information types of a subscription filter. These names are Wattle's own. */
#define OMNI_INFOBJ_GENERAL              1
#define OMNI_INFOBJ_DERIVATIVE           2
#define OMNI_INFOBJ_UNDERLYING           3
#define OMNI_INFOBJ_DEDICATED            4
#define OMNI_INFOBJ_INSTRUMENT_CLASS     7
#define OMNI_INFOBJ_INSTRUMENT_DEDICATED 8

/* What omniapi_get_info_ex can be asked for. */
#define OMNI_INFTYP_USERCODE          1
#define OMNI_INFTYP_FACTYP_E0         2
#define OMNI_INFTYP_FACTYP_I0         3
#define OMNI_INFTYP_OMEXVERSION       4
#define OMNI_INFTYP_BANDWIDTH         5
#define OMNI_INFTYP_OMEXEXCHNAME      6
#define OMNI_INFTYP_OMEXEXCHCODE      7
#define OMNI_INFTYP_COMPRESSION       9
#define OMNI_INFTYP_ENCRYPTION        10
#define OMNI_INFTYP_PWD_EXPIRATION    11
#define OMNI_INFTYP_TIME_UTC          12
#define OMNI_INFTYP_TIME_LOCAL        13
#define OMNI_INFTYP_TXTIMEOUT         14
#define OMNI_INFTYP_CONCURRENT_BDX    15
#define OMNI_INFTYP_PARALLEL_SESSIONS 16
#define OMNI_INFTYP_SESSION_NAME      17

/* Options and their values. */
#define OMNIAPI_OPT_COMPRESS       1
#define OMNIAPI_OPT_ENCRYPT        2
#define OMNIAPI_OPT_CONCURRENT_BDX 3
#define OMNIAPI_OPT_SES_NAME       4

#define OMNIAPI_OPVAL_ANY     1
#define OMNIAPI_OPVAL_ENABLE  2
#define OMNIAPI_OPVAL_DISABLE 3

/* The status in a network event. */
#define OMNI_DU_DATALOST        (-208002)
#define OMNI_DU_LINKLOST        (-208004)
#define OMNI_DU_SENDERLOST      (-208006)
#define OMNI_DU_SENDERRESTARTED (-208008)

#define OMNI_BWLIMIT_EXCEEDED (-3001)
#define OMNI_BWUSAGE_HIGH     (-3002)
#define OMNI_BWUSAGE_NORMAL   3003

typedef int8_t int8;
typedef int16_t int16;
typedef int32_t int32;
typedef uint8_t uint8;
typedef uint16_t uint16;
typedef uint32_t uint32;

typedef void *omniapi_session_handle;
typedef char omni_username[USER_NAME_LENGTH];
typedef char omni_password[USER_PASSWORD_LENGTH];

#pragma pack(push, 1)

#ifndef WATTLE_QUAD_WORD
#define WATTLE_QUAD_WORD
typedef struct {
    char quad_word[8];
} quad_word;
#endif

/* Each string ends in a NUL. */
typedef struct {
    omni_username user_s;
    omni_password pass_s;
    char gateway_node_s[128];
    uint32_t port_u;
    char appl_ident_s[32];
    uint8_t forced_u;
    char filler_3_s[3];
} omni_login_t;

typedef struct {
    omni_password pass_s;
    omni_password new_pass_s;
} omni_set_password_t;

/* The message follows at once. The length does not count this field. */
typedef struct {
    uint32_t length_u;
} omni_message;

typedef struct {
    char central_module_c;
    char server_type_c;
    uint16_t transaction_number_n;
} omni_broadcast_type_t;

/* One member for each information type. Zero is a wildcard. */
typedef union {
    struct {
        uint32_t no_use_u;
    } general_x;
    struct {
        uint16_t commodity_n;
        uint8_t exp_year_c;
        uint8_t exp_month_c;
    } derivative_x;
    struct {
        uint32_t commodity_u;
    } underlying_x;
    struct {
        uint16_t no_use_n;      /* 1 */
        uint16_t member_info_n; /* 0 for the whole participant, 1 for this user alone */
    } dedicated_x;
    struct {
        uint16_t commodity_n;
        uint8_t market_c;
        uint8_t instrument_group_c;
    } instrument_class_x;
    struct {
        uint16_t member_info_n; /* 65535 for the user's own participant */
        uint8_t market_c;
        uint8_t instrument_group_c;
    } instrument_dedicated_x;
} omni_attribute_t;

typedef struct {
    uint16_t infsrc_n;
    uint16_t inftyp_n;
    omni_broadcast_type_t brdcst_x;
    omni_attribute_t attrib_x;
} infobj_t;

typedef struct {
    infobj_t infobj_x;
    uint32_t handle_u; /* out */
    int32_t status_i;  /* out */
} subscr_item_t;

/* More items may follow. The length counts them all, and itself. */
typedef struct {
    int32_t buflen_i;
    subscr_item_t subitm_x[1];
} set_event_list_t;

typedef struct {
    infobj_t infobj_x;
    uint32_t force_u;
} auth_infobj_t;

typedef struct {
    uint32_t objects_u;
    auth_infobj_t assobj_x[1];
} show_subscr_list_t;

/* What precedes each event when subscriptions are filtered. Otherwise only the length does. */
typedef struct {
    uint32_t handle_u;
    uint16_t evelen_n;
} subscribed_event_t;

typedef struct {
    uint32_t num_u;
} omni_unsigned_num_t;

typedef struct {
    int32_t num_i;
} omni_signed_num_t;

typedef struct {
    int32_t tm_sec;
    int32_t tm_min;
    int32_t tm_hour;
    int32_t tm_mday;
    int32_t tm_mon;
    int32_t tm_year;
    int32_t tm_wday;
    int32_t tm_yday;
    int32_t tm_isdst;
} omni_tm_t;

typedef struct {
    char system_datetime_s[28];
    omni_tm_t system_datetime;
} omni_time_info_t;

typedef struct {
    uint32_t inbound;
    uint32_t outbound_qr;
    uint32_t outbound_bdx;
} omni_bw_usage_t;

typedef struct {
    uint32_t interval;
    int32_t inbound_lim;
    int32_t outbound_lim;
    omni_bw_usage_t last;
    omni_bw_usage_t average;
    omni_bw_usage_t peak;
    uint32_t tot_ses_len;
} omni_bw_info_t;

#pragma pack(pop)

/* The library is built with hidden symbols, so these declarations are all that it exports. */
#pragma GCC visibility push(default)

omniapi_session_handle omniapi_create_session(void);
void omniapi_close_session(omniapi_session_handle hSession);

int32 omniapi_set_option_ex(omniapi_session_handle hSession, int32 opttype, int32 optval);
int32 omniapi_set_option_default(int32 opttype, int32 optval);

int32 omniapi_login_ex(omniapi_session_handle hSession, int32 *txstat, omni_login_t *login_data);
int32 omniapi_logout_ex(omniapi_session_handle hSession, int32 *txstat);
int32 omniapi_set_newpwd_ex(omniapi_session_handle hSession, int32 *txstat,
                            omni_set_password_t *pwd_data);

/* txidnt and ordidt each point to eight bytes. */
int32 omniapi_tx_ex(omniapi_session_handle hSession, int32 *txstat, uint32 factyp,
                    omni_message **txmsgs, uint32 *txidnt, uint32 *ordidt);
int32 omniapi_query_ex(omniapi_session_handle hSession, int32 *txstat, uint32 factyp,
                       omni_message *qrymsg, int8 retflg, int8 *rcvbuf, uint32 *rcvlen,
                       uint32 *txidnt, uint32 *ordidt);

int32 omniapi_set_event_ex(omniapi_session_handle hSession, uint32 evtype, int8 *buffer);
int32 omniapi_clear_event_ex(omniapi_session_handle hSession, uint32 evtype, int8 *buffer);
int32 omniapi_read_event_ext_ex(omniapi_session_handle hSession, uint32 evtype, int8 *rcvbuf,
                                uint32 *rcvlen, uint32 *evtmsk, uint32 optmsk);
int32 omniapi_read_event_block(omniapi_session_handle hSession, uint32 evtype, int8 *rcvbuf,
                               uint32 *rcvlen, uint32 timeout, uint32 waittype);

int32 omniapi_get_info_ex(omniapi_session_handle hSession, int32 *reason_pi, uint32 inftyp_u,
                          uint32 *inflen_pu, void *infbuf_p);
/* The text has no terminator. */
int32 omniapi_get_message_ex(omniapi_session_handle hSession, int32 msgcod, char *msgstr,
                             uint32 *msglen, int32 simple);

void omniapi_cvt_int(void *number, int16 numsiz);
int32 omniapi_cvt_string(int8 toctrl, uint8 *ebtstr);
struct tm *omniapi_convert_timestruct(omni_tm_t *omni_tm_p, struct tm *tm_p);

int16_t swapint16(int16_t value);
int32_t swapint32(int32_t value);
int64_t swapint64(int64_t value);
void swapint64_t(void *to, const void *from);
quad_word swaporderid(quad_word value);

#pragma GCC visibility pop

/* Between the exchange's byte order and this machine's. */
#define PUTSHORT(to, from)   ((to) = swapint16((int16_t)(from)))
#define PUTLONG(to, from)    ((to) = swapint32((int32_t)(from)))
#define PUTQUAD(to, from)    swapint64_t(&(to), &(from))
#define PUTORDERID(to, from) ((to) = swaporderid(from))

/* The manual's samples pass other pointer types than its prototypes ask for, and misspell some
 * names. What follows lets them compile, even as C++. Define OMNIAPI_STRICT to do without it. */
#ifndef OMNIAPI_STRICT
#define omniapi_tx_ex(session, txstat, factyp, txmsgs, txidnt, ordidt) \
    omniapi_tx_ex(session, txstat, factyp, txmsgs, (uint32 *)(void *)(txidnt), \
                  (uint32 *)(void *)(ordidt))
#define omniapi_query_ex(session, txstat, factyp, qrymsg, retflg, rcvbuf, rcvlen, txidnt, ordidt) \
    omniapi_query_ex(session, txstat, factyp, qrymsg, retflg, (int8 *)(rcvbuf), rcvlen, \
                     (uint32 *)(void *)(txidnt), (uint32 *)(void *)(ordidt))
#define omniapi_set_event_ex(session, evtype, buffer) \
    omniapi_set_event_ex(session, evtype, (int8 *)(buffer))
#define omniapi_clear_event_ex(session, evtype, buffer) \
    omniapi_clear_event_ex(session, evtype, (int8 *)(buffer))
#define omniapi_read_event_ext_ex(session, evtype, rcvbuf, rcvlen, evtmsk, optmsk) \
    omniapi_read_event_ext_ex(session, evtype, (int8 *)(rcvbuf), rcvlen, evtmsk, optmsk)
#define omniapi_read_event_block(session, evtype, rcvbuf, rcvlen, timeout, waittype) \
    omniapi_read_event_block(session, evtype, (int8 *)(rcvbuf), rcvlen, timeout, waittype)
#define omniapi_get_message_ex(session, msgcod, msgstr, msglen, simple) \
    omniapi_get_message_ex(session, msgcod, (char *)(msgstr), (uint32 *)(msglen), simple)

#define OMNI_API_SUCCESS            OMNIAPI_SUCCESS
#define OMNIAPI_ALLEVTs             OMNIAPI_ALLEVTS
#define OMNIAPI_CNV_OFFSET_ERROR    OMNIAPI_CNV_OFFS_ERROR
#define OMNIAPI_INVALID_BEH_CHG_PWD OMNIAPI_INVALID_BEF_CHG_PWD
#define OMNI_INFTYP_FACTYP_EO       OMNI_INFTYP_FACTYP_E0
#define OMNI_INF_TYP_FACTYP_E0      OMNI_INFTYP_FACTYP_E0
#define READDEV_OPTMSK_MANY         READEV_OPTMSK_MANY
#define READDEV_OPTMSK_SINGLE       READEV_OPTMSK_SINGLE
#define READDEV_OPTMASK_SINGLE      READEV_OPTMSK_SINGLE
#define infotyp_n                   inftyp_n
#define show_subsc_list_t           show_subscr_list_t
#endif

#ifdef __cplusplus
}
#endif

#endif
