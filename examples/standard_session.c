/* The ten steps of ASX's standard session, from section 4.8 of "ASX Trade Introduction and
 * Business Information". It bids for one series, sells into its own bid, and deletes the rest.
 *
 *     standard_session HOST PORT USER PASSWORD SYMBOL
 *
 * Prices are printed as they are sent: a share's is in tenths of a cent. */
#include "picture.h"

enum { YES = 1, READY_TO_TRADE = 1, FULL_ANSWER = -1 };
enum { LIMIT = 1, ORDINARY_BLOCK = 1, FOR_THE_DAY = 0x0100, IMMEDIATE = 0, KILLED = 1 };
enum { RESTING = 4, PART_FILLED_AND_RESTING = 6, ORDER_DELETED = 9 };
enum { SATURDAY = 6, SUNDAY = 0, DATE_SIZE = 8 };

static const char *symbol;
static char today[DATE_SIZE];
static int32 previous_close = ASX_NO_PRICE;

static void log_in(const char *host, const char *port, const char *user, const char *password)
{
    omni_login_t login = {.port_u = (uint32)atoi(port), .forced_u = LOGIN_NORMAL};
    snprintf(login.gateway_node_s, sizeof login.gateway_node_s, "%s", host);
    snprintf(login.user_s, sizeof login.user_s, "%s", user);
    snprintf(login.pass_s, sizeof login.pass_s, "%s", password);
    snprintf(login.appl_ident_s, sizeof login.appl_ident_s, "standard_session");

    session = omniapi_create_session();
    check(omniapi_set_option_ex(session, OMNIAPI_OPT_ENCRYPT, OMNIAPI_OPVAL_DISABLE), "option");
    if (check(omniapi_login_ex(session, &txstat, &login), "login") == OMNIAPI_PWD_CHANGE_REQ)
        fail("login", "the password has expired");

    trading_code_t code;
    uint32 size = sizeof ep0;
    check(omniapi_get_info_ex(session, &txstat, OMNI_INFTYP_FACTYP_E0, &size, &ep0), "facility");
    size = sizeof code;
    check(omniapi_get_info_ex(session, &txstat, OMNI_INFTYP_USERCODE, &size, &code), "user code");

    query_business_date_t ask = {TYPE("UQ", 12)};
    const answer_business_date_t *answer = query(ASX_FACILITY_EP1, &ask, sizeof ask);
    memcpy(today, answer->business_date_s, sizeof today);
    printf("1. Logged in as %.*s of participant %.*s on %.*s\n", TEXT(code.user_id_s),
           TEXT(code.ex_customer_s), TEXT(today));
}

static void subscribe(void)
{
    static char buffer[MAX_RESPONSE_SIZE];
    uint32 size = sizeof buffer;
    check(omniapi_read_event_ext_ex(session, OMNI_EVTTYP_SHOW_SUBSCR, buffer, &size, NULL, 0),
          "listing broadcasts");

    const show_subscr_list_t *permitted = (const void *)buffer;
    const auth_infobj_t *object = permitted->assobj_x;
    for (uint32 i = 0; i < permitted->objects_u; i++, object++) {
        set_event_list_t list = {sizeof list, {{.infobj_x = object->infobj_x}}};
        check(omniapi_set_event_ex(session, OMNI_EVTTYP_GENERAL, &list), "subscribing");
    }
    printf("2. Subscribed to every permitted broadcast\n");
}

/* The next segment to ask for, or 0 after the last. */
static uint16 next_segment(uint16 answered)
{
    hold_broadcasts();
    return answered ? answered + 1 : 0;
}

/* DQ7, DQ8 and DQ17 are asked alike, and their answers start alike. DQ17's count is one byte. */
static unsigned count_segmented(transaction_type_t type)
{
    unsigned count = 0;
    query_market_t ask = {.transaction_type = type, .segment_number_n = 1};
    while (ask.segment_number_n) {
        const answer_market_t *answer = query(ASX_FACILITY_EP0, &ask, sizeof ask);
        const answer_ext_instrument_t *types = (const void *)answer;
        count += is_type(answer, TYPE("DA", 17)) ? types->items_c : answer->items_n;
        ask.segment_number_n = next_segment(answer->segment_number_n);
    }
    return count;
}

/* A program that kept the last answer's reference number could ask for the changes alone. */
static unsigned download(transaction_type_t type, size_t size, uint16 named)
{
    unsigned count = 0;
    query_delta_t ask = {
        .transaction_type = type, .segment_number_n = 1, .download_ref_number_q = FULL_ANSWER};
    while (ask.segment_number_n) {
        const answer_segment_hdr_t *answer = query(ASX_FACILITY_EP0, &ask, size);
        const item_hdr_t *item = (const void *)(answer + 1);
        for (unsigned i = 0; i < answer->items_n; i++, item = next_item(item)) {
            const ns_inst_series_basic_t *basic = FIND(item, NS_INST_SERIES_BASIC);
            size_t length = strlen(symbol);
            if (basic && (size_t)text_length(basic->ins_id_s, sizeof basic->ins_id_s) == length &&
                memcmp(basic->ins_id_s, symbol, length) == 0)
                picture.series = basic->series;
            count += find(item + 1, item->items_n, named) != NULL;
        }
        ask.segment_number_n = next_segment(answer->segment_number_n);
    }
    return count;
}

/* Whether a state that was set on a market, type, class, underlying or series reaches ours. */
static bool covers(series_t level)
{
    series_t ours = picture.series;
    return (!level.market_c || level.market_c == ours.market_c) &&
           (!level.instrument_group_c || level.instrument_group_c == ours.instrument_group_c) &&
           (!level.commodity_n || level.commodity_n == ours.commodity_n) &&
           (!(level.modifier_c || level.expiration_date_n) || SAME(level, ours));
}

/* Of the states that reach a series, the one with the highest priority is active. */
static answer_trading_state_item_t active_state(void)
{
    static answer_trading_state_item_t states[UINT16_MAX + 1];
    query_trading_state_t list = {.transaction_type = TYPE("DQ", 29), .segment_number_n = 1};
    while (list.segment_number_n) {
        const answer_trading_state_t *answer = query(ASX_FACILITY_EP0, &list, sizeof list);
        for (unsigned i = 0; i < answer->items_n; i++)
            states[answer->item[i].state_number_n] = answer->item[i];
        list.segment_number_n = next_segment(answer->segment_number_n);
    }

    answer_trading_state_item_t active = {0};
    query_instrument_status_t ask = {.transaction_type = TYPE("UQ", 15), .segment_number_n = 1};
    while (ask.segment_number_n) {
        const answer_instrument_status_t *answer = query(ASX_FACILITY_EP1, &ask, sizeof ask);
        for (unsigned i = 0; i < answer->items_n; i++) {
            answer_trading_state_item_t state = states[answer->item[i].state_number_n];
            if (covers(answer->item[i].series) && state.state_priority_c >= active.state_priority_c)
                active = state;
        }
        ask.segment_number_n = next_segment(answer->segment_number_n);
    }
    return active;
}

static void query_instruments(void)
{
    size_t delta = sizeof(query_delta_t), combo = sizeof(query_combo_t);
    printf("3. Markets: %u,", count_segmented(TYPE("DQ", 7)));
    printf(" groups: %u,", count_segmented(TYPE("DQ", 8)));
    printf(" types: %u\n", count_segmented(TYPE("DQ", 17)));
    printf("   Underlyings: %u,", download(TYPE("DQ", 120), delta, ASX_NAMED_NS_UNDERLYING_BASIC));
    printf(" classes: %u,", download(TYPE("DQ", 122), delta, ASX_NAMED_NS_INST_CLASS_BASIC));
    printf(" series: %u,", download(TYPE("DQ", 124), delta, ASX_NAMED_NS_INST_SERIES_BASIC));
    printf(" combinations: %u\n", download(TYPE("DQ", 126), combo, ASX_NAMED_NS_INST_SERIES_BASIC));
    if (is_zero(picture.series))
        fail(symbol, "there is no such series");

    answer_trading_state_item_t state = active_state();
    printf("   %s is commodity %u in market %u, and is in %.*s\n", symbol,
           picture.series.commodity_n, picture.series.market_c, TEXT(state.state_name_s));
}

static void query_prices(void)
{
    ob_levels_query_data_t segment = {.segment_number_n = 1};
    ob_levels_id_t only = {.series = picture.series};
    query_hdr_t header = {
        TYPE("IQ", 19), picture.series, 2,
        sizeof header + 2 * sizeof(sub_item_hdr_t) + sizeof segment + sizeof only};
    struct request ask = {0};
    append(&ask, &header, sizeof header);
    append_named(&ask, ASX_NAMED_OB_LEVELS_QUERY_DATA, &segment, sizeof segment);
    append_named(&ask, ASX_NAMED_OB_LEVELS_ID, &only, sizeof only);

    const answer_hdr_t *answer = query(ASX_FACILITY_EP0, ask.body, ask.header.length_u);
    const ob_levels_closing_t *closing = FIND(answer, OB_LEVELS_CLOSING);
    const market_info_base_t *day = FIND(answer, MARKET_INFO_BASE);
    if (!closing || closing->closing_price_i == ASX_NO_PRICE)
        fail(symbol, "it has no previous close to bid at");
    previous_close = closing->closing_price_i;
    printf("4. Previous close: %d, volume today: %lld\n", previous_close,
           day ? (long long)day->turnover_u : 0);
}

/* A coupled query: each answer says where the next starts, until its series is zero. */
static void query_own_orders(void)
{
    printf("5. Our participant's orders:\n");
    query_order_private_filter_t ask = {.transaction_type = TYPE("MQ", 92)};
    do {
        const answer_order_hdr_t *answer = query(ASX_FACILITY_EP0, &ask, sizeof ask);
        const item_hdr_t *item = (const void *)(answer + 1);
        for (unsigned i = 0; i < answer->items_n; i++, item = next_item(item)) {
            const basic_order_book_order_t *order = FIND(item, BASIC_ORDER_BOOK_ORDER);
            printf("   %s %lld at %d in commodity %u\n", order->bid_or_ask_c == BID ? "bid" : "ask",
                   (long long)order->quantity_i, order->premium_i, order->series.commodity_n);
        }
        ask.series = answer->next_series;
        ask.order_number_u = answer->next_order_number_u;
        ask.bid_or_ask_c = answer->bid_or_ask_c;
        hold_broadcasts();
    } while (!is_zero(ask.series));
}

static void say_ready(void)
{
    apply_broadcasts();
    application_status_t ready = {.transaction_type = TYPE("UI", 1),
                                  .application_status_i = READY_TO_TRADE};
    transact(&ready, sizeof ready);
    printf("6. Ready to trade\n");
}

static void print_book(void)
{
    for (int side = BID; side <= ASK; side++)
        for (unsigned i = 0; i < picture.sides[side].count; i++) {
            order_no_id_t terms = picture.sides[side].orders[i].terms;
            printf("   %s %lld at %d\n", side == BID ? "bid" : "ask",
                   (long long)terms.mp_quantity_i, terms.premium_i);
        }
}

static void query_order_book(void)
{
    query_tot_ob_t ask = {
        .transaction_type = TYPE("MQ", 7), .series = picture.series, .only_this_series_c = YES};
    picture.sides[BID].count = picture.sides[ASK].count = 0;
    do {
        const answer_tot_ob_t *answer = query(ASX_FACILITY_EP0, &ask, sizeof ask);
        for (unsigned i = 0; i < answer->items_n; i++) {
            const answer_tot_ob_item_t *order = &answer->item[i];
            add_to_book(order->order_number_u, order->order_no_id, order->ob_position_u);
            picture.sequence_number = order->sequence_number_u;
        }
        ask.series = answer->series;
        ask.order_number_u = answer->order_number_u;
        ask.bid_or_ask_c = answer->bid_or_ask_c;
        hold_broadcasts();
    } while (!is_zero(ask.series));
    printf("7. The book of %s:\n", symbol);
    print_book();
}

/* Each partition numbers its own BO5s. An answer's first item says where to go on. */
static unsigned recover_orders(void)
{
    unsigned count = 0;
    query_order_broadcast_t ask = {.transaction_type = TYPE("MQ", 151),
                                   .instance_c = 1,
                                   .broadcast_type = TYPE("BO", 5),
                                   .sequence_first_u = 1};
    memcpy(ask.yyyymmdd_s, today, DATE_SIZE);
    while (ask.instance_c) {
        const answer_hdr_t *answer = query(ASX_FACILITY_EPA, &ask, sizeof ask);
        const item_hdr_t *first = (const void *)(answer + 1);
        const query_order_broadcast_next_t *next = FIND(first, QUERY_ORDER_BROADCAST_NEXT);
        count += answer->items_n - 1u;
        ask.instance_c = next->instance_next_c;
        ask.sequence_first_u = next->sequence_first_next_u;
        hold_broadcasts();
    }
    return count;
}

static const item_hdr_t *last_item(const void *items, unsigned count)
{
    const item_hdr_t *item = items;
    while (--count)
        item = next_item(item);
    return item;
}

/* Trades have one numbering over all partitions, so the next query starts after the last item. */
static unsigned recover_own_trades(void)
{
    query_dedicated_trade_t ask = {
        .transaction_type = TYPE("CQ", 110), .instance_c = 1, .sequence_first_i = 1};
    memcpy(ask.date_s, today, DATE_SIZE);
    for (unsigned count = 0;; hold_broadcasts()) {
        const answer_dedicated_trade_t *answer = query(ASX_FACILITY_EP7, &ask, sizeof ask);
        count += answer->items_n;
        if (!answer->instance_next_c)
            return count;
        const item_hdr_t *last = last_item(answer + 1, answer->items_n);
        const cl_trade_base_api_t *trade = FIND(last, CL_TRADE_BASE_API);
        ask.sequence_first_i = trade->sequence_number_i + 1;
    }
}

static unsigned recover_public_trades(void)
{
    cl_query_deal_var_t ask = {
        .transaction_type = TYPE("CQ", 27), .instance_c = 1, .sequence_first_u = 1};
    memcpy(ask.date_s, today, DATE_SIZE);
    for (unsigned count = 0;; hold_broadcasts()) {
        const cl_answer_deal_var_hdr_t *answer = query(ASX_FACILITY_EP7, &ask, sizeof ask);
        count += answer->items_n;
        if (!answer->instance_next_c)
            return count;
        const item_hdr_t *last = last_item(answer + 1, answer->items_n);
        const cl_deal_base_t *deal = FIND(last, CL_DEAL_BASE);
        ask.sequence_first_u = deal->sequence_number_u + 1;
    }
}

static bool is_holiday(const char *date)
{
    query_non_trading_days_t ask = {.transaction_type = TYPE("DQ", 18), .segment_number_n = 1};
    ask.series = (series_t){.country_c = ASX_COUNTRY, .market_c = picture.series.market_c};
    while (ask.segment_number_n) {
        const answer_non_trading_days_t *answer = query(ASX_FACILITY_EP0, &ask, sizeof ask);
        for (unsigned i = 0; i < answer->items_n; i++)
            if (memcmp(answer->item[i].date_non_trading_s, date, DATE_SIZE) == 0)
                return true;
        ask.segment_number_n = next_segment(answer->segment_number_n);
    }
    return false;
}

static void find_previous_trading_day(char *date)
{
    char text[DATE_SIZE + 1] = "";
    int number = atoi(memcpy(text, today, DATE_SIZE));
    struct tm day = {.tm_year = number / 10000 - 1900,
                     .tm_mon = number / 100 % 100 - 1,
                     .tm_mday = number % 100,
                     .tm_hour = 12};
    do {
        day.tm_mday--;
        mktime(&day);
        strftime(text, sizeof text, "%Y%m%d", &day);
    } while (day.tm_wday == SATURDAY || day.tm_wday == SUNDAY || is_holiday(text));
    memcpy(date, text, DATE_SIZE);
}

/* A venue on its first day has no yesterday, and refuses. */
static unsigned recover_yesterdays_trades(void)
{
    query_dedicated_trade_his_t ask = {
        .transaction_type = TYPE("CQ", 111), .instance_c = 1, .sequence_first_i = 1};
    find_previous_trading_day(ask.from_date_s);
    memcpy(ask.to_date_s, ask.from_date_s, DATE_SIZE);
    for (unsigned count = 0;; hold_broadcasts()) {
        const answer_dedicated_trade_his_t *answer = try_query(ASX_FACILITY_EP5, &ask, sizeof ask);
        count += answer ? answer->items_n : 0;
        if (!answer || !answer->instance_next_c)
            return count;
        ask.sequence_first_i = answer->sequence_first_i;
    }
}

static void recover_history(void)
{
    printf("8. Recovered BO5: %u,", recover_orders());
    printf(" CB15: %u,", recover_own_trades());
    printf(" yesterday's CB15: %u,", recover_yesterdays_trades());
    printf(" CB16: %u\n", recover_public_trades());
}

static quad_word enter_order(uint8 side, int64_t quantity, uint16 validity)
{
    basic_order_t order = {.premium_i = previous_close,
                           .quantity_i = quantity,
                           .block_n = ORDINARY_BLOCK,
                           .time_validity_n = validity,
                           .order_type_c = LIMIT,
                           .bid_or_ask_c = side};
    free_text_t text = {0};
    memcpy(text.customer_info_s, "EXAMPLE        ", sizeof text.customer_info_s);
    single_order_insert_t header = {
        TYPE("MO", 1), picture.series, 2,
        sizeof header + 2 * sizeof(sub_item_hdr_t) + sizeof order + sizeof text};

    struct request mo1 = {0};
    append(&mo1, &header, sizeof header);
    append_named(&mo1, ASX_NAMED_BASIC_ORDER, &order, sizeof order);
    append_named(&mo1, ASX_NAMED_FREE_TEXT, &text, sizeof text);
    return transact(mo1.body, mo1.header.length_u);
}

static bool bid_is_confirmed(void)
{
    return SAME(picture.order.order_number_u, picture.awaited) && in_book(picture.awaited, BID);
}

static bool sale_is_confirmed(void)
{
    return SAME(picture.trade.order_number_u, picture.awaited);
}

static bool bid_is_gone(void)
{
    return picture.order.order_state_u == ORDER_DELETED && !in_book(picture.awaited, BID);
}

static void trade(void)
{
    quad_word bid = picture.awaited = enter_order(BID, 100, FOR_THE_DAY);
    if (txstat != RESTING && txstat != PART_FILLED_AND_RESTING)
        fail("bidding", "the bid traded at once, which leaves nothing to sell into");
    follow_until(bid_is_confirmed, "waiting for the bid's BO5");
    const order_var_t *terms = &picture.order.order.order_var;
    printf("9. BO5: bid %lld at %d for %.*s\n", (long long)terms->mp_quantity_i, terms->premium_i,
           TEXT(terms->customer_info_s));
    print_book();

    picture.awaited = enter_order(ASK, 40, IMMEDIATE);
    if (txstat == KILLED)
        fail("selling", "nothing traded");
    follow_until(sale_is_confirmed, "waiting for the sale's CB15");
    printf("   CB15: sold %lld at %d\n", (long long)picture.trade.trade_quantity_i,
           picture.trade.deal_price_i);

    delete_trans_t deletion = {.transaction_type = TYPE("MO", 4),
                               .series = picture.series,
                               .order_number_u = picture.awaited = bid,
                               .bid_or_ask_c = BID};
    transact(&deletion, sizeof deletion);
    follow_until(bid_is_gone, "waiting for the deletion's BO5");
    printf("   BO5: the rest of the bid is deleted\n");
    print_book();
}

static void log_out(void)
{
    check(omniapi_logout_ex(session, &txstat), "logout");
    omniapi_close_session(session);
    printf("10. Logged out\n");
}

int main(int argc, char **argv)
{
    if (argc != 6) {
        fprintf(stderr, "usage: %s HOST PORT USER PASSWORD SYMBOL\n", argv[0]);
        return EXIT_FAILURE;
    }
    symbol = argv[5];

    log_in(argv[1], argv[2], argv[3], argv[4]);
    subscribe();
    query_instruments();
    query_prices();
    query_own_orders();
    say_ready();
    query_order_book();
    recover_history();
    trade();
    log_out();
    return EXIT_SUCCESS;
}
