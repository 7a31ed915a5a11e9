/* Sessions, options, transactions, queries, information and conversions. */
#include <omex_asx.h>
#include <unistd.h>

#include "check.h"

static int32 info_switch(uint32 subject)
{
    omni_signed_num_t value;
    uint32 size = sizeof value;
    EXPECT(omniapi_get_info_ex(session, &txstat, subject, &size, &value), OMNIAPI_SUCCESS);
    return value.num_i;
}

static void print_text(int32 code)
{
    char text[200];
    uint32 size = sizeof text;
    EXPECT(omniapi_get_message_ex(session, code, text, &size, 0), OMNIAPI_SUCCESS);
    printf("%d %.*s\n", code, (int)size, text);
}

static void expect_every_call_to_give(int32 status)
{
    omni_set_password_t passwords = {"old", "new"};
    char buffer[64];
    uint32 size = sizeof buffer;
    EXPECT(tell("echo"), status);
    EXPECT(ask("echo", buffer, &size), status);
    EXPECT(omniapi_set_newpwd_ex(session, &txstat, &passwords), status);
    EXPECT(omniapi_set_event_ex(session, 1, NULL), status);
    EXPECT(omniapi_clear_event_ex(session, 1, NULL), status);
    EXPECT(omniapi_read_event_ext_ex(session, OMNI_EVTTYP_ALL, buffer, &size, 0, 0), status);
    EXPECT(omniapi_read_event_ext_ex(session, OMNI_EVTTYP_SHOW, buffer, &size, 0, 0), status);
    EXPECT(omniapi_get_info_ex(session, &txstat, OMNI_INFTYP_USERCODE, &size, buffer), status);
    EXPECT(omniapi_get_info_ex(session, &txstat, OMNI_INFTYP_ENCRYPTION, &size, buffer), status);
    EXPECT(omniapi_get_message_ex(session, -110023, buffer, &size, 0), status);
    EXPECT(omniapi_logout_ex(session, &txstat), status);
}

static void structures_have_their_sizes(void)
{
    EXPECT(sizeof(omni_login_t), 232);
    EXPECT(sizeof(omni_set_password_t), 64);
    EXPECT(sizeof(omni_message), 4);
    EXPECT(sizeof(infobj_t), 12);
    EXPECT(sizeof(subscr_item_t), 20);
    EXPECT(sizeof(set_event_list_t), 24);
    EXPECT(sizeof(auth_infobj_t), 16);
    EXPECT(sizeof(show_subscr_list_t), 20);
    EXPECT(sizeof(subscribed_event_t), 6);
    EXPECT(sizeof(omni_tm_t), 36);
    EXPECT(sizeof(omni_time_info_t), 64);
    EXPECT(sizeof(omni_bw_info_t), 52);
    EXPECT(sizeof(quad_word), 8);
    EXPECT(sizeof(series_t), 12);
#include <oal_align_packed.h>
    struct tight { int32_t a; int8_t b; int32_t c; };
#include <oal_align_reset.h>
    struct loose { int32_t a; int8_t b; int32_t c; };
    EXPECT(sizeof(struct tight), 9);
    EXPECT(sizeof(struct loose), 12);
}

static void a_session_serves_one_login(void)
{
    expect_every_call_to_give(OMNIAPI_NOTCONNECTED);
    log_in();
    EXPECT(log_in_as("OIA1"), OMNIAPI_SESINUSE);
    EXPECT(omniapi_logout_ex(session, &txstat), OMNIAPI_SUCCESS);
    expect_every_call_to_give(OMNIAPI_NOTCONNECTED);
    EXPECT(log_in_as("OIA1"), OMNIAPI_SESINUSE);
}

static void a_closed_handle_is_refused(void)
{
    log_in();
    omniapi_close_session(session);
    expect_every_call_to_give(OMNIAPI_BADARGVAL);
    session = NULL;
    expect_every_call_to_give(OMNIAPI_BADARGVAL);
}

static void sessions_are_independent(void)
{
    omniapi_session_handle first = session;
    log_in();
    session = omniapi_create_session();
    log_in();
    EXPECT(tell("hangup"), OMNIAPI_NOSESSION);
    omniapi_close_session(session);
    session = first;
    EXPECT(tell("echo"), OMNIAPI_SUCCESS);
}

static void login_arguments_are_checked(void)
{
    omni_login_t login;
#define EXPECT_LOGIN(change, status) \
    (login = credentials("OIA1"), change, EXPECT(omniapi_login_ex(session, NULL, &login), status))
    EXPECT(omniapi_login_ex(session, &txstat, NULL), OMNIAPI_BADARGVAL);
    EXPECT_LOGIN(login.user_s[0] = 0, OMNIAPI_NO_USR_OR_PASSW);
    EXPECT_LOGIN(login.pass_s[0] = 0, OMNIAPI_NO_USR_OR_PASSW);
    EXPECT_LOGIN(memset(login.user_s, 'x', 32), OMNIAPI_NO_NULL_TERMINATION);
    EXPECT_LOGIN(memset(login.pass_s, 'x', 32), OMNIAPI_NO_NULL_TERMINATION);
    EXPECT_LOGIN(memset(login.appl_ident_s, 'x', 32), OMNIAPI_NO_NULL_TERMINATION);
    EXPECT_LOGIN(memset(login.gateway_node_s, 'x', 128), OMNIAPI_NO_NULL_TERMINATION);
    EXPECT_LOGIN(login.gateway_node_s[0] = 0, OMNIAPI_BADHOSTNAME);
    EXPECT_LOGIN(login.port_u += 65536, OMNIAPI_BADARGVAL);
    EXPECT_LOGIN(login.forced_u = 2, OMNIAPI_BADARGVAL);
}

static void a_refused_login_may_be_tried_again(void)
{
    omni_login_t login = credentials("-2035");
    EXPECT(omniapi_login_ex(session, &txstat, &login), OMNIAPI_RELOGIN_NOT_ALLOWED);
    EXPECT(log_in_as("-2033"), OMNIAPI_INVALID_LOGIN_LOCKED);
    EXPECT(tell("echo"), OMNIAPI_NOTCONNECTED);

    login.pass_s[0] = 'w';
    EXPECT(omniapi_login_ex(session, &txstat, &login), OMNIAPI_INVALID_LOGIN_ATTEMPT);
    EXPECT(txstat, -7);

    login.pass_s[0] = 'W';
    login.forced_u = LOGIN_FORCED;
    EXPECT(omniapi_login_ex(session, &txstat, &login), OMNIAPI_SUCCESS);
    EXPECT(txstat, 0);
}

static void an_expired_password_is_changed(void)
{
    omni_set_password_t passwords = {"Wattle#123", "short"};
    EXPECT(log_in_as("2027"), OMNIAPI_PWD_CHANGE_REQ);
    EXPECT(omniapi_set_newpwd_ex(session, &txstat, NULL), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_set_newpwd_ex(session, &txstat, &passwords), OMNIAPI_INVALID_PASSW);
    memset(passwords.new_pass_s, 'x', sizeof passwords.new_pass_s);
    EXPECT(omniapi_set_newpwd_ex(session, &txstat, &passwords), OMNIAPI_NO_NULL_TERMINATION);
    strcpy(passwords.new_pass_s, "Banksia#456");
    EXPECT(omniapi_set_newpwd_ex(session, &txstat, &passwords), OMNIAPI_SUCCESS);
}

static void options_are_checked(void)
{
    EXPECT(set_option(99, OMNIAPI_OPVAL_ENABLE), OMNIAPI_BADARGVAL);
    EXPECT(set_option(OMNIAPI_OPT_COMPRESS, 0), OMNIAPI_BADARGVAL);
    EXPECT(set_option(OMNIAPI_OPT_SES_NAME, 1), OMNIAPI_CALL_NOT_SUPPORTED);
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ANY), OMNIAPI_BADARGVAL);
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_DISABLE), OMNIAPI_CONCUR_DISABLE);
    log_in();
    EXPECT(set_option(OMNIAPI_OPT_COMPRESS, OMNIAPI_OPVAL_ENABLE), OMNIAPI_SESINUSE);
    EXPECT(info_switch(OMNI_INFTYP_CONCURRENT_BDX), OMNIAPI_OPVAL_ENABLE);
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE), OMNIAPI_SUCCESS);
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE), OMNIAPI_CONCUR_EXISTS);
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_DISABLE), OMNIAPI_SUCCESS);
}

static void encryption_is_refused(void)
{
    set_option(OMNIAPI_OPT_ENCRYPT, OMNIAPI_OPVAL_ENABLE);
    EXPECT(log_in_as("OIA1"), OMNIAPI_ERROPTENCRYPT);
    set_option(OMNIAPI_OPT_ENCRYPT, OMNIAPI_OPVAL_ANY);
    EXPECT(log_in_as("OIA1"), OMNIAPI_ERROPTENCRYPT);
    set_option(OMNIAPI_OPT_ENCRYPT, OMNIAPI_OPVAL_DISABLE);
    log_in();
    EXPECT(info_switch(OMNI_INFTYP_ENCRYPTION), OMNIAPI_OPVAL_DISABLE);
}

static void defaults_reach_only_later_sessions(void)
{
    EXPECT(omniapi_set_option_default(99, 1), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_set_option_default(OMNIAPI_OPT_COMPRESS, OMNIAPI_OPVAL_ENABLE), OMNIAPI_SUCCESS);
    log_in();
    EXPECT(info_switch(OMNI_INFTYP_COMPRESSION), OMNIAPI_OPVAL_DISABLE);
    renew_session();
    log_in();
    EXPECT(info_switch(OMNI_INFTYP_COMPRESSION), OMNIAPI_OPVAL_ENABLE);
}

static void a_transaction_returns_eight_byte_ids(void)
{
    omni_message *messages[] = {wrap("order"), NULL};
    char *transaction_id = malloc(8), *order_id = malloc(9);
    log_in();
    EXPECT(omniapi_tx_ex(session, &txstat, EP0, messages, transaction_id, order_id + 1), 0);
    EXPECT(txstat, 4);
    CHECK(memcmp(transaction_id, &(uint64_t){0x0102030405060708}, 8) == 0);
    CHECK(memcmp(order_id + 1, &(uint64_t){0x1122334455667788}, 8) == 0);
    EXPECT(tell("status -12 -110023"), OMNIAPI_TX_ABORTED);
    EXPECT(txstat, -110023);
    free(messages[0]), free(transaction_id), free(order_id);
}

static void message_arguments_are_checked(void)
{
    omni_message *message = wrap("echo");
    omni_message *none[] = {NULL}, *one[] = {message, NULL}, *two[] = {message, message, NULL};
    char buffer[8];
    uint32 size = sizeof buffer;
    log_in();
    EXPECT(omniapi_tx_ex(session, &txstat, EP0, NULL, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_tx_ex(session, &txstat, EP0, none, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_tx_ex(session, &txstat, EP0, two, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_tx_ex(session, &txstat, 0, one, 0, 0), OMNIAPI_INVTXTYPE);
    EXPECT(omniapi_query_ex(session, 0, EP0, message, 0, buffer, &size, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_query_ex(session, 0, EP0, NULL, 1, buffer, &size, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(ask("echo", NULL, &size), OMNIAPI_BADARGVAL);
    EXPECT(ask("echo", buffer, NULL), OMNIAPI_BADARGVAL);
    EXPECT(tell("MO1"), OMNIAPI_WRONG_TX_SIZE);
    message->length_u = MAX_REQUEST_SIZE + 1;
    EXPECT(omniapi_tx_ex(session, &txstat, EP0, one, 0, 0), OMNIAPI_WRONG_TX_SIZE);
    free(message);
}

static void a_long_answer_is_cut_to_the_buffer(void)
{
    uint8 *buffer = calloc(100, 1);
    uint32 size = 100;
    log_in();
    EXPECT(ask("answer 101", buffer, &size), OMNIAPI_TRUNCATED);
    EXPECT(size, 100);
    EXPECT(buffer[99], 0xAB);
    EXPECT(ask("answer 100", buffer, &size), OMNIAPI_SUCCESS);
    EXPECT(ask("answer 7", buffer, &size), OMNIAPI_SUCCESS);
    EXPECT(size, 7);
    EXPECT(ask("status -12 485019", buffer, &size), OMNIAPI_TX_ABORTED);
    EXPECT(size, 0);
    EXPECT(txstat, 485019);
    free(buffer);
}

static void the_largest_messages_pass(void)
{
    static char query[MAX_REQUEST_SIZE + 1] = "echo ", answer[MAX_RESPONSE_SIZE];
    uint32 size = sizeof answer;
    for (int i = 5; i < MAX_REQUEST_SIZE; i++)
        query[i] = 'a' + rand() % 26;
    log_in();
    EXPECT(ask(query, answer, &size), OMNIAPI_SUCCESS);
    EXPECT(size, MAX_REQUEST_SIZE);
    CHECK(memcmp(query, answer, size) == 0);
}

static void another_requests_reply_is_dropped(void)
{
    log_in();
    EXPECT(tell("stale"), OMNIAPI_SUCCESS);
    EXPECT(tell("status 0 6"), OMNIAPI_SUCCESS);
    EXPECT(txstat, 6);
}

static void a_lost_session_may_log_in_again(void)
{
    log_in();
    EXPECT(tell("hangup"), OMNIAPI_NOSESSION);
    EXPECT(tell("echo"), OMNIAPI_NOSESSION);
    log_in();
    EXPECT(tell("hangup"), OMNIAPI_NOSESSION);
    expect_every_call_to_give(OMNIAPI_NOSESSION);
}

static void information_fits_the_buffer(void)
{
    char *code = malloc(11);
    omni_time_info_t now;
    struct tm converted;
    char text[32];
    uint32 size = 11;
    log_in();
    EXPECT(info_switch(OMNI_INFTYP_FACTYP_E0), EP0);
    EXPECT(omniapi_get_info_ex(session, 0, OMNI_INFTYP_USERCODE, &size, code), OMNIAPI_TRUNCATED);
    CHECK(memcmp(code, "AU101  OIA1", size) == 0);
    EXPECT(omniapi_get_info_ex(session, 0, OMNI_INFTYP_USERCODE, &size, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_get_info_ex(session, &txstat, 77, &size, code), OMNIAPI_NOT_FOUND);
    EXPECT(txstat, -1);

    size = sizeof now;
    EXPECT(omniapi_get_info_ex(session, 0, OMNI_INFTYP_TIME_UTC, &size, &now), OMNIAPI_SUCCESS);
    CHECK(omniapi_convert_timestruct(&now.system_datetime, &converted) == &converted);
    strftime(text, sizeof text, "%a %j %F %T", &converted);
    CHECK(strcmp(text, "Mon 060 2027-03-01 10:30:05") == 0);
    free(code);
}

static void a_text_has_no_terminator(void)
{
    char text[] = "..........";
    uint32 size = 10;
    log_in();
    EXPECT(omniapi_get_message_ex(session, -110023, text, &size, 0), OMNIAPI_SUCCESS);
    CHECK(size == 6 && strcmp(text, "closed....") == 0);
    size = 3;
    EXPECT(omniapi_get_message_ex(session, OMNIAPI_NOTAUTH, text, &size, 0), OMNIAPI_TRUNCATED);
    CHECK(size == 3 && strcmp(text, "Notsed....") == 0);
    EXPECT(omniapi_get_message_ex(session, OMNIAPI_OVERFLOW, text, &size, 0), OMNIAPI_NOT_FOUND);
    EXPECT(omniapi_get_message_ex(session, -1, NULL, &size, 0), OMNIAPI_BADARGVAL);
}

static void conversions_change_nothing_here(void)
{
    uint8 text[] = "caf\xe9";
    uint16 small;
    int32 large;
    int64_t quad, source = -5;
    quad_word order, number = {"1234567"};
    PUTSHORT(small, 0xFF01);
    PUTLONG(large, -2);
    PUTQUAD(quad, source);
    PUTORDERID(order, number);
    omniapi_cvt_int(&large, sizeof large);
    CHECK(small == 0xFF01 && large == -2 && quad == -5 && swapint64(7) == 7);
    CHECK(strcmp(order.quad_word, "1234567") == 0);
    EXPECT(omniapi_cvt_string(1, text), OMNIAPI_SUCCESS);
    EXPECT(text[3], 0xE9);
    EXPECT(omniapi_cvt_string(0, NULL), OMNIAPI_BADARGVAL);
    CHECK(!omniapi_convert_timestruct(NULL, &(struct tm){0}));
    CHECK(!omniapi_convert_timestruct(&(omni_tm_t){0}, NULL));
}

/* The cases from here on need the gateway or the environment to be set up for them. */

static void print_login_status(void)
{
    set_option(OMNIAPI_OPT_COMPRESS, atoi(argument));
    int32 status = log_in_as("OIA1");
    printf("%d %d", status, status < 0 ? 0 : info_switch(OMNI_INFTYP_COMPRESSION));
}

static void print_texts(void)
{
    char text[1];
    for (int32 code = 0; code > -3000; code--)
        if (omniapi_get_message_ex(session, code, text, &(uint32){1}, 0) != OMNIAPI_NOTCONNECTED)
            print_text(code);
}

static void print_goodbye(void)
{
    log_in();
    EXPECT(tell(argument), OMNIAPI_NOT_LOGGED_IN);
    expect_every_call_to_give(OMNIAPI_NOT_LOGGED_IN);
    print_text(OMNIAPI_NOT_LOGGED_IN);
}

static void without_concurrent_broadcasts(void)
{
    set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE);
    EXPECT(log_in_as("OIA1"), OMNIAPI_ERROPTCONC);
    set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_DISABLE);
    log_in();
    EXPECT(info_switch(OMNI_INFTYP_CONCURRENT_BDX), OMNIAPI_OPVAL_DISABLE);
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE), OMNIAPI_ERROPTCONC);
}

/* On a slow machine the timeout or the silence may come during the login, with the same code. */
static int32 log_in_and_wait(void)
{
    int32 status = log_in_as("OIA1");
    return status < 0 ? status : tell("hold");
}

static void with_a_timeout(void)
{
    EXPECT(log_in_and_wait(), OMNIAPI_NETERR_TIMEOUT);
    int32 next = tell("echo");
    CHECK(next == OMNIAPI_NOSESSION || next == OMNIAPI_NOTCONNECTED);
}

static void with_a_silent_gateway(void)
{
    int32 status = log_in_and_wait();
    EXPECT(status, OMNIAPI_NETERR_LINK);
}

static void with_quick_heartbeats(void)
{
    char buffer[64];
    log_in();
    do {
        usleep(50000);
        EXPECT(tell("idle?"), OMNIAPI_SUCCESS);
    } while (txstat == 0);

    set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE);
    EXPECT(omniapi_read_event_block(session, 1, buffer, &(uint32){64}, 300, 1), OMNIAPI_NOT_FOUND);
}

MAIN(CASE(structures_have_their_sizes), CASE(a_session_serves_one_login),
     CASE(a_closed_handle_is_refused), CASE(sessions_are_independent),
     CASE(login_arguments_are_checked), CASE(a_refused_login_may_be_tried_again),
     CASE(an_expired_password_is_changed), CASE(options_are_checked), CASE(encryption_is_refused),
     CASE(defaults_reach_only_later_sessions), CASE(a_transaction_returns_eight_byte_ids),
     CASE(message_arguments_are_checked), CASE(a_long_answer_is_cut_to_the_buffer),
     CASE(the_largest_messages_pass), CASE(another_requests_reply_is_dropped),
     CASE(a_lost_session_may_log_in_again), CASE(information_fits_the_buffer),
     CASE(a_text_has_no_terminator), CASE(conversions_change_nothing_here),
     CASE(print_login_status), CASE(print_texts), CASE(print_goodbye),
     CASE(without_concurrent_broadcasts), CASE(with_a_timeout), CASE(with_a_silent_gateway),
     CASE(with_quick_heartbeats))
