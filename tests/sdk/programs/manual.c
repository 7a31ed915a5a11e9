/* A session in the idiom of ASX's samples: their pointer types, spellings and way of walking the
 * event buffer. It is both C and C++. */
#include <omniapi.h>
#include <omnifact.h>
#include <omex_asx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static omniapi_session_handle hSession;
static int32_t txStatus;
static uint32_t facility;
static uint32_t transactionId[2];
static quad_word orderId;

static void require(int32_t cstatus)
{
    char text[100];
    int32_t length = sizeof text;
    if (cstatus >= OMNI_API_SUCCESS)
        return;
    omniapi_get_message_ex(hSession, cstatus, text, &length, 0);
    fprintf(stderr, "%.*s\n", length, text);
    exit(1);
}

static void log_in(const char *port)
{
    omni_login_t login;
    uint32_t size = sizeof facility;
    memset(&login, 0, sizeof login);
    strncpy(login.user_s, "OIA1", sizeof login.user_s);
    strncpy(login.pass_s, "Wattle#123", sizeof login.pass_s);
    strncpy(login.gateway_node_s, "127.0.0.1", sizeof login.gateway_node_s);
    login.port_u = atoi(port);
    login.forced_u = LOGIN_NORMAL;
    require(omniapi_login_ex(hSession, &txStatus, &login));
    require(omniapi_get_info_ex(hSession, &txStatus, OMNI_INF_TYP_FACTYP_E0, &size, &facility));
}

static uint32_t subscribe(void)
{
    set_event_list_t list;
    infobj_t *wanted = &list.subitm_x[0].infobj_x;
    list.buflen_i = sizeof list;
    wanted->infsrc_n = 15;
    wanted->infotyp_n = 4;
    wanted->brdcst_x.central_module_c = 'B';
    wanted->brdcst_x.server_type_c = 'I';
    wanted->brdcst_x.transaction_number_n = 7;
    wanted->attrib_x.dedicated_x.no_use_n = 1;
    wanted->attrib_x.dedicated_x.member_info_n = 0;
    require(omniapi_set_event_ex(hSession, 1, (char *)&list));
    return list.subitm_x[0].handle_u;
}

static void transact_and_query(const char *text, void *answer, uint32_t answerLength)
{
    char request[MAX_REQUEST_SIZE];
    omni_message *messages[2] = {(omni_message *)request, NULL};
    uint32_t length = strlen(text);
    memcpy(request, &length, sizeof length);
    memcpy(request + sizeof length, text, length);
    require(omniapi_tx_ex(hSession, &txStatus, facility, messages, &transactionId[0], &orderId));
    require(omniapi_query_ex(hSession, &txStatus, facility, messages[0], 1, answer, &answerLength,
                             transactionId, &orderId));
}

static void print_events(char *buffer)
{
    for (char *at = buffer + 4; *(uint16 *)at > 0; at += *(uint16 *)at + 6) {
        broadcast_type_t *type = (broadcast_type_t *)(at + sizeof(uint16));
        short number;
        PUTSHORT(number, type->transaction_number_n);
        printf("%c%c%d ", type->central_module_c, type->server_type_c, number);
    }
}

int main(int argc, char **argv)
{
    static char buffer[MAX_RESPONSE_SIZE];
    unsigned int length = sizeof buffer;
    uint32_t clear[2] = {sizeof clear, 0};

    hSession = omniapi_create_session();
    require(omniapi_set_option_ex(hSession, OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE));
    log_in(argv[argc - 1]);
    clear[1] = subscribe();

    transact_and_query("burst 1 1 6", buffer, sizeof buffer);
    if (omniapi_read_event_ext_ex(hSession, OMNI_EVTTYP_ALL, buffer, &length, 0,
                                  READDEV_OPTMSK_MANY) == OMNIAPI_ALLEVTs)
        print_events(buffer);

    transact_and_query("burst 1 2 6", buffer, sizeof buffer);
    length = sizeof buffer;
    require(omniapi_read_event_block(hSession, OMNI_EVTTYP_ALL, buffer, &length, 2000,
                                     OMNIAPI_BDXBUFFER_ATLEAST_ONE));
    print_events(buffer);

    require(omniapi_clear_event_ex(hSession, 1, clear));
    require(omniapi_logout_ex(hSession, &txStatus));
    omniapi_close_session(hSession);
    return 0;
}
