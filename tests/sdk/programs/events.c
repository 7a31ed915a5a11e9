/* Subscriptions, and both formats of the event buffer. */
#include "check.h"

#define NO_HANDLE "\xff\xff\xff\xff"

#define EXPECT_EVENTS(bytes) \
    (EXPECT(size, sizeof(bytes) - 1), CHECK(memcmp(events, bytes, sizeof(bytes) - 1) == 0))

static uint8 events[MAX_RESPONSE_SIZE];
static uint32 size;

static int32 read_into(uint32 room, uint32 event_type, uint32 options)
{
    uint8 *exact = malloc(room);
    size = room;
    int32 status = omniapi_read_event_ext_ex(session, event_type, exact, &size, NULL, options);
    CHECK(size <= room);
    memcpy(events, exact, size);
    free(exact);
    return status;
}

static int32 read_many(uint32 event_type)
{
    return read_into(sizeof events, event_type, READEV_OPTMSK_MANY);
}

static uint32 add_filter(uint16 number)
{
    set_event_list_t list = {sizeof list, {{.infobj_x = {15, 1, {'B', 'I', number}, {{1}}}}}};
    EXPECT(omniapi_set_event_ex(session, 1, &list), OMNIAPI_SUCCESS);
    return list.subitm_x[0].handle_u;
}

static int32 remove_filter(uint32 handle)
{
    uint32 list[2] = {sizeof list, handle};
    return omniapi_clear_event_ex(session, 1, list);
}

static uint32 header_size(void)
{
    tell("burst 1 1 4");
    EXPECT(read_many(1), OMNIAPI_ALLEVTS);
    return (size - 4) / 2;
}

static void unfiltered_events_have_a_length(void)
{
    log_in();
    EXPECT(omniapi_set_event_ex(session, 1, NULL), OMNIAPI_SUCCESS);
    EXPECT(omniapi_set_event_ex(session, 1, NULL), OMNIAPI_ALR_SET);
    EXPECT(read_many(OMNI_EVTTYP_ALL), OMNIAPI_NOT_FOUND);
    tell("burst 1 3 5");
    EXPECT(read_into(100, OMNI_EVTTYP_ALL, READEV_OPTMSK_SINGLE), OMNIAPI_SUCCESS);
    EXPECT_EVENTS("\10\0BO\0\0\xab\0\0\0" "\0\0");
    EXPECT(read_many(OMNI_EVTTYP_ALL), OMNIAPI_ALLEVTS);
    EXPECT_EVENTS("\10\0BO\1\0\xab\0\0\0" "\10\0BO\2\0\xab\0\0\0" "\0\0");
}

static void filtered_events_also_have_a_handle(void)
{
    log_in();
    add_filter(9);
    tell("burst 1 2 4");
    EXPECT(read_many(OMNI_EVTTYP_ALL), OMNIAPI_ALLEVTS);
    EXPECT_EVENTS(NO_HANDLE "\4\0BO\0\0" NO_HANDLE "\4\0BO\1\0" "\0\0\0\0\0\0");
}

static void the_first_subscription_sets_the_format(void)
{
    log_in();
    omniapi_set_event_ex(session, OMNI_EVTTYP_DEDICATED, NULL);
    add_filter(9);
    EXPECT(header_size(), 2);

    renew_session();
    log_in();
    add_filter(9);
    omniapi_set_event_ex(session, OMNI_EVTTYP_DEDICATED, NULL);
    omniapi_set_event_ex(session, 1, NULL);
    EXPECT(header_size(), 6);
    omniapi_clear_event_ex(session, OMNI_EVTTYP_DEDICATED, NULL);
    EXPECT(header_size(), 6);
    omniapi_clear_event_ex(session, 1, NULL);
    EXPECT(header_size(), 2);
}

static void clearing_the_last_filter_shortens_the_header(void)
{
    log_in();
    uint32 first = add_filter(9), second = add_filter(41);
    EXPECT(remove_filter(first), OMNIAPI_SUCCESS);
    EXPECT(remove_filter(first), OMNIAPI_ALR_CLR);
    EXPECT(header_size(), 6);
    EXPECT(remove_filter(second), OMNIAPI_SUCCESS);
    EXPECT(header_size(), 2);
}

static void the_manuals_hint_keeps_short_headers(void)
{
    log_in();
    omniapi_set_event_ex(session, 1, NULL);
    uint32 first = add_filter(9);
    omniapi_clear_event_ex(session, 1, NULL);
    uint32 second = add_filter(41);
    EXPECT(header_size(), 2);
    remove_filter(first);
    remove_filter(second);
    add_filter(9);
    EXPECT(header_size(), 6);
}

static void subscription_arguments_are_checked(void)
{
    set_event_list_t list = {.buflen_i = sizeof list - 1};
    log_in();
    EXPECT(omniapi_set_event_ex(session, 1, &list), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_set_event_ex(session, OMNI_EVTTYP_NETWORK, &list), OMNIAPI_SUCCESS);
    EXPECT(omniapi_set_event_ex(session, 1, &(int32){-16}), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_set_event_ex(session, 1, &(int32){4 + 20 * 5001}), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_clear_event_ex(session, 1, &(int32){4}), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_set_event_ex(session, 5, NULL), OMNIAPI_INVEVT);
    EXPECT(omniapi_clear_event_ex(session, 5, NULL), OMNIAPI_INVEVT);
}

static void read_arguments_are_checked(void)
{
    log_in();
    EXPECT(read_many(5), OMNIAPI_INVEVT);
    EXPECT(read_many(OMNI_EVTTYP_ATTENTION), OMNIAPI_NOTAUTH);
    EXPECT(omniapi_read_event_ext_ex(session, 1, NULL, &size, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_read_event_ext_ex(session, 1, events, NULL, 0, 0), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_read_event_block(session, 1, events, &size, 0, 1), OMNIAPI_CONCUR_DISABLE);
    set_option(OMNIAPI_OPT_CONCURRENT_BDX, OMNIAPI_OPVAL_ENABLE);
    EXPECT(omniapi_read_event_block(session, 1, events, &size, 10001, 1), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_read_event_block(session, 1, events, &size, 0, 2), OMNIAPI_BADARGVAL);
    EXPECT(omniapi_read_event_block(session, 1, events, &size, 1, 1), OMNIAPI_NOT_FOUND);
}

static void types_and_permissions_are_shown(void)
{
    const show_subscr_list_t *list = (const show_subscr_list_t *)events;
    log_in();
    EXPECT(read_many(OMNI_EVTTYP_SHOW), OMNIAPI_SUCCESS);
    EXPECT_EVENTS("1001,1,990,\0");
    EXPECT(read_into(5, OMNI_EVTTYP_SHOW, 0), OMNIAPI_TRUNCATED);
    EXPECT(read_into(99, OMNI_EVTTYP_SHOW_SUBSCR, 0), OMNIAPI_TRUNCATED);
    EXPECT(read_into(100, OMNI_EVTTYP_SHOW_SUBSCR, 0), OMNIAPI_SUCCESS);
    EXPECT(list->objects_u, 6);
    EXPECT(list->assobj_x[0].infobj_x.infsrc_n, 15);
    EXPECT(list->assobj_x[0].force_u, 1);
}

static void one_type_is_read_past_the_others(void)
{
    log_in();
    tell("burst 990 1 4");
    tell("burst 1001 1 12");
    tell("burst 1 1 8");
    EXPECT(read_many(OMNI_EVTTYP_NETWORK), OMNIAPI_ALLEVTS);
    EXPECT(size, 2 + 12 + 2);
    EXPECT(read_many(OMNI_EVTTYP_ALL), OMNIAPI_ALLEVTS);
    EXPECT_EVENTS("\4\0BO\0\0" "\10\0BO\0\0\xab\xab\xab\xab" "\0\0");
}

static void a_short_buffer_loses_nothing(void)
{
    log_in();
    tell("burst 1 3 4");
    for (uint32 room = 1; room < 8; room++)
        EXPECT(read_into(room, 1, READEV_OPTMSK_MANY), OMNIAPI_TRUNCATED);
    EXPECT(read_into(13, 1, READEV_OPTMSK_MANY), OMNIAPI_SUCCESS);
    EXPECT_EVENTS("\4\0BO\0\0" "\0\0");
    EXPECT(read_into(14, 1, READEV_OPTMSK_MANY), OMNIAPI_ALLEVTS);
    EXPECT_EVENTS("\4\0BO\1\0" "\4\0BO\2\0" "\0\0");
}

static void the_largest_broadcast_fits_the_usual_buffer(void)
{
    log_in();
    add_filter(9);
    tell("burst 1 1 63988");
    EXPECT(read_many(1), OMNIAPI_ALLEVTS);
    EXPECT(size, MAX_RESPONSE_SIZE);
}

static void the_gateways_loss_is_an_overflow(void)
{
    log_in();
    tell("lose");
    EXPECT(read_into(1, 1, 0), OMNIAPI_TRUNCATED);
    EXPECT(read_many(1), OMNIAPI_OVERFLOW);
    EXPECT_EVENTS("\0\0");
    EXPECT(read_many(1), OMNIAPI_NOT_FOUND);
}

static void events_outlive_the_connection(void)
{
    log_in();
    tell("burst 1 1 4");
    tell("goodbye 2");
    EXPECT(read_many(1), OMNIAPI_ALLEVTS);
    EXPECT(read_many(1), OMNIAPI_NOT_LOGGED_IN);
}

static void with_room_for_two(void)
{
    log_in();
    tell("burst 1 2 4");
    EXPECT(read_many(1), OMNIAPI_ALLEVTS);
    tell("burst 1 5 4");
    EXPECT(read_many(1), OMNIAPI_OVERFLOW);
    EXPECT_EVENTS("\4\0BO\3\0" "\4\0BO\4\0" "\0\0");
    EXPECT(read_many(1), OMNIAPI_NOT_FOUND);
}

static void with_every_information_type(void)
{
    const infobj_t filters[] = {
        {15, 1, {'B', 'I', 41}, {.general_x = {0}}},
        {15, 2, {'B', 'I', 63}, {.derivative_x = {.commodity_n = 5080}}},
        {15, 3, {'B', 'U', 120}, {.underlying_x = {5080}}},
        {15, 4, {'C', 'B', 15}, {.dedicated_x = {.no_use_n = 1, .member_info_n = 1}}},
        {15, 7, {'B', 'O', 15}, {.instrument_class_x = {5080, 101, 200}}},
        {15, 8, {'B', 'O', 5}, {.instrument_dedicated_x = {65535, 101, 200}}},
        {15, 7, {'B', 'O', 15}, {.instrument_class_x = {0}}},
        {15, 1, {'B', 'I', 41}, {.general_x = {0}}},
    };
    enum { COUNT = sizeof filters / sizeof *filters };
    struct {
        int32 size;
        subscr_item_t items[COUNT];
    } list = {.size = sizeof list};
    for (int i = 0; i < COUNT; i++)
        list.items[i].infobj_x = filters[i];

    log_in();
    EXPECT(omniapi_set_event_ex(session, 1, &list), OMNIAPI_NOTAUTH);
    for (int i = 0; i < COUNT; i++)
        printf("%u:%d ", list.items[i].handle_u, list.items[i].status_i);
    EXPECT(header_size(), 6);
}

MAIN(CASE(unfiltered_events_have_a_length), CASE(filtered_events_also_have_a_handle),
     CASE(the_first_subscription_sets_the_format),
     CASE(clearing_the_last_filter_shortens_the_header), CASE(the_manuals_hint_keeps_short_headers),
     CASE(subscription_arguments_are_checked), CASE(read_arguments_are_checked),
     CASE(types_and_permissions_are_shown), CASE(one_type_is_read_past_the_others),
     CASE(a_short_buffer_loses_nothing), CASE(the_largest_broadcast_fits_the_usual_buffer),
     CASE(the_gateways_loss_is_an_overflow), CASE(events_outlive_the_connection),
     CASE(with_room_for_two), CASE(with_every_information_type))
