/* What the program knows of one series. Queries give its start, and broadcasts keep it true. */
#ifndef PICTURE_H
#define PICTURE_H

#include <poll.h>
#include <time.h>

#include "plumbing.h"

enum { BID = 1, ASK = 2 };
enum { ADD = 0, DELETE = 1 };
enum { MAX_DEPTH = 10000, MAX_HELD = 16 << 20, POLL_MILLISECONDS = 10, PATIENCE_SECONDS = 30 };

struct resting {
    quad_word number;
    order_no_id_t terms;
};

struct side {
    struct resting orders[MAX_DEPTH];
    unsigned count;
};

static struct {
    series_t series;
    uint32 sequence_number; /* Of the last change that the book includes. */
    struct side sides[ASK + 1];
    quad_word awaited;          /* One of our orders, */
    order_info_t order;         /* what BO5 last said of it, */
    cl_trade_base_api_t trade;  /* and its last CB15. */
} picture;

/* Broadcasts that have been read and not yet applied, each behind its subscribed_event_t. */
static struct {
    char events[MAX_HELD];
    size_t size;
} held;

static struct resting *in_book(quad_word number, uint8 bid_or_ask)
{
    struct side *side = &picture.sides[bid_or_ask];
    for (unsigned i = 0; i < side->count; i++)
        if (SAME(side->orders[i].number, number))
            return &side->orders[i];
    return NULL;
}

static void add_to_book(quad_word number, order_no_id_t terms, uint32 position)
{
    struct side *side = &picture.sides[terms.bid_or_ask_c];
    if (side->count == MAX_DEPTH)
        fail("keeping the book", "it is too deep");
    unsigned at = position <= side->count ? position - 1 : side->count;
    memmove(&side->orders[at + 1], &side->orders[at], (side->count++ - at) * sizeof *side->orders);
    side->orders[at] = (struct resting){number, terms};
}

/* BO1 is BO2 with the broker at its end. */
static void change_book(const ob_changes_no_id_t *change)
{
    order_no_id_t terms = change->order_no_id;
    if (!SAME(terms.series, picture.series) || change->sequence_number_u <= picture.sequence_number)
        return;
    picture.sequence_number = change->sequence_number_u;

    struct side *side = &picture.sides[terms.bid_or_ask_c];
    struct resting *old = in_book(change->order_number_u, terms.bid_or_ask_c);
    if (old)
        memmove(old, old + 1, (size_t)(&side->orders[--side->count] - old) * sizeof *old);
    if (change->ob_command_c != DELETE)
        add_to_book(change->order_number_u, terms, change->ob_position_u);
}

static void apply(const void *broadcast)
{
    const broadcast_hdr_t *header = broadcast;

    if (is_type(broadcast, TYPE("BO", 1)) || is_type(broadcast, TYPE("BO", 2))) {
        change_book(broadcast);
    } else if (is_type(broadcast, TYPE("BO", 5))) {
        const order_info_t *order = FIND(header, ORDER_INFO);
        if (order && SAME(order->order_number_u, picture.awaited))
            picture.order = *order;
    } else if (is_type(broadcast, TYPE("CB", 15))) {
        const cl_trade_base_api_t *trade = FIND(header, CL_TRADE_BASE_API);
        if (trade && SAME(trade->order_number_u, picture.awaited))
            picture.trade = *trade;
    }
}

/* Call this often: a client that leaves its broadcasts unread loses them. */
static void hold_broadcasts(void)
{
    int32 cstatus;
    do {
        uint32 size = MAX_RESPONSE_SIZE;
        if (held.size + size > sizeof held.events)
            fail("holding broadcasts", "there are too many");
        txstat = 0;
        cstatus = omniapi_read_event_ext_ex(session, OMNI_EVTTYP_ALL, held.events + held.size,
                                            &size, NULL, READEV_OPTMSK_MANY);
        if (cstatus == OMNIAPI_NOT_FOUND)
            return;
        if (check(cstatus, "reading broadcasts") == OMNIAPI_OVERFLOW)
            fail("reading broadcasts", "some were lost, so the picture must be downloaded again");
        held.size += size - sizeof(subscribed_event_t); /* An empty header ends the buffer. */
    } while (cstatus != OMNIAPI_ALLEVTS);
}

static void apply_broadcasts(void)
{
    hold_broadcasts();
    for (size_t at = 0; at < held.size;) {
        const subscribed_event_t *event = after(held.events, at);
        apply(event + 1);
        at += sizeof *event + event->evelen_n;
    }
    held.size = 0;
}

static void follow_until(bool (*done)(void), const char *doing)
{
    time_t deadline = time(NULL) + PATIENCE_SECONDS;
    for (apply_broadcasts(); !done(); apply_broadcasts()) {
        if (time(NULL) > deadline)
            fail(doing, "it did not come");
        poll(NULL, 0, POLL_MILLISECONDS);
    }
}

#endif
