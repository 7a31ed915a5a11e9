/* Several threads on one session. */
#include <pthread.h>
#include <sched.h>

#include "check.h"

enum { TRADERS = 3, ROUNDS = 50, BURST = 4 };

static int32 read_blocking(uint8 *buffer, uint32 size)
{
    int32 status;
    do
        status = omniapi_read_event_block(session, OMNI_EVTTYP_ALL, buffer, &(uint32){size}, 10000,
                                          OMNIAPI_BDXBUFFER_ATLEAST_ONE);
    while (status == OMNIAPI_NOT_FOUND);
    return status;
}

static pthread_t start(void *(*run)(void *), intptr_t number)
{
    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, run, (void *)number), 0);
    return thread;
}

static intptr_t finish(pthread_t thread)
{
    void *result;
    pthread_join(thread, &result);
    return (intptr_t)result;
}

static void *trade(void *trader)
{
    for (int round = 0; round < ROUNDS; round++) {
        char query[32], answer[32];
        uint32 size = sizeof answer;
        sprintf(query, "echo %d %d", (int)(intptr_t)trader, round);
        EXPECT(ask(query, answer, &size), OMNIAPI_SUCCESS);
        CHECK(size == strlen(query) && memcmp(query, answer, size) == 0);
        EXPECT(tell("burst 1 4 4"), OMNIAPI_SUCCESS);
    }
    return NULL;
}

static void *count_events(void *ending)
{
    uint8 buffer[256];
    intptr_t count = 0;
    int32 status;
    while ((status = read_blocking(buffer, sizeof buffer)) >= 0)
        for (uint8 *event = buffer; event[0] != 0; event += 2 + event[0])
            EXPECT(event[4], count++ % BURST);
    EXPECT(status, (intptr_t)ending);
    return (void *)count;
}

static void *wait_for_a_reply(void *unused)
{
    (void)unused;
    return (void *)(intptr_t)tell("hold");
}

static void log_in_concurrently(void)
{
    EXPECT(set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE), OMNIAPI_SUCCESS);
    log_in();
}

static void one_reads_while_others_trade(void)
{
    pthread_t traders[TRADERS];
    log_in_concurrently();
    pthread_t reader = start(count_events, OMNIAPI_CONCUR_ERROR);
    for (int i = 0; i < TRADERS; i++)
        traders[i] = start(trade, i);
    for (int i = 0; i < TRADERS; i++)
        finish(traders[i]);
    tell("hangup");
    EXPECT(finish(reader), TRADERS * ROUNDS * BURST);
}

static void a_logout_wakes_the_reader(void)
{
    uint8 buffer[8];
    log_in_concurrently();
    pthread_t reader = start(count_events, OMNIAPI_NOTCONNECTED);
    tell("echo");
    EXPECT(omniapi_logout_ex(session, &txstat), OMNIAPI_SUCCESS);
    EXPECT(finish(reader), 0);
    EXPECT(read_blocking(buffer, sizeof buffer), OMNIAPI_NOTCONNECTED);
}

static void a_second_call_is_refused_and_closing_wakes_the_first(void)
{
    uint8 buffer[8];
    log_in();
    pthread_t waiter = start(wait_for_a_reply, 0);
    while (omniapi_read_event_ext_ex(session, 1, buffer, &(uint32){8}, 0, 0) == OMNIAPI_NOT_FOUND)
        sched_yield();
    EXPECT(tell("echo"), OMNIAPI_SESINUSE);
    omniapi_close_session(session);
    EXPECT(finish(waiter), OMNIAPI_NOSESSION);
}

MAIN(CASE(one_reads_while_others_trade), CASE(a_logout_wakes_the_reader),
     CASE(a_second_call_is_refused_and_closing_wakes_the_first))
