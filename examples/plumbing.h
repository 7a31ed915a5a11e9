/* What any OMnet program needs before it can start: sending, and walking variable messages.
 * The wire is little-endian, as this machine is, so no field is swapped. */
#ifndef PLUMBING_H
#define PLUMBING_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <omex_asx.h>
#include <omniapi.h>

#define TYPE(letters, number) ((transaction_type_t){letters[0], letters[1], number})
#define SAME(one, other)      (memcmp(&(one), &(other), sizeof(one)) == 0)
/* The arguments of "%.*s", for a text field without its padding. */
#define TEXT(field) text_length(field, sizeof(field)), (field)

static omniapi_session_handle session;
static uint32 ep0;
static int32 txstat;

static int text_length(const char *field, size_t size)
{
    while (size && field[size - 1] == ' ')
        size--;
    return (int)size;
}

static bool is_zero(series_t series)
{
    return SAME(series, (series_t){0});
}

static bool is_type(const void *message, transaction_type_t type)
{
    return memcmp(message, &type, sizeof type) == 0;
}

static void fail(const char *doing, const char *why)
{
    fprintf(stderr, "%s: %s\n", doing, why);
    omniapi_close_session(session);
    exit(EXIT_FAILURE);
}

/* A negative completion code is a failure. If the exchange refused, txstat says why. */
static int32 check(int32 cstatus, const char *doing)
{
    if (cstatus < 0) {
        char why[256] = "";
        uint32 size = sizeof why - 1;
        omniapi_get_message_ex(session, txstat < 0 ? txstat : cstatus, why, &size, 1);
        fail(doing, why);
    }
    return cstatus;
}

/* Sending */

struct request {
    omni_message header;
    char body[MAX_REQUEST_SIZE];
};

static void append(struct request *request, const void *data, size_t size)
{
    memcpy(request->body + request->header.length_u, data, size);
    request->header.length_u += (uint32)size;
}

static void append_named(struct request *request, uint16 number, const void *data, size_t size)
{
    sub_item_hdr_t header = {number, (uint16)(sizeof header + size)};
    append(request, &header, sizeof header);
    append(request, data, size);
}

static const char *code_of(const void *message)
{
    static char code[8];
    const transaction_type_t *type = message;
    snprintf(code, sizeof code, "%c%c%u", type->central_module_c, type->server_type_c,
             type->transaction_number_n);
    return code;
}

/* Gives the order number, if the transaction made an order. */
static quad_word transact(const void *message, size_t size)
{
    struct request request = {0};
    omni_message *messages[] = {&request.header, NULL};
    quad_word transaction_id, order_number;

    append(&request, message, size);
    check(omniapi_tx_ex(session, &txstat, ep0, messages, &transaction_id, &order_number),
          code_of(message));
    return order_number;
}

/* Gives NULL if the exchange refuses. An answer lasts until the next query. */
static const void *try_query(uint32 facility, const void *message, size_t size)
{
    static char answer[MAX_RESPONSE_SIZE];
    struct request request = {0};
    uint32 answer_size = sizeof answer;
    quad_word transaction_id, order_number;

    append(&request, message, size);
    int32 cstatus = omniapi_query_ex(session, &txstat, ep0 + facility, &request.header, 1, answer,
                                     &answer_size, &transaction_id, &order_number);
    if (cstatus == OMNIAPI_TX_ABORTED)
        return NULL;
    check(cstatus, code_of(message));
    return answer;
}

static const void *query(uint32 facility, const void *message, size_t size)
{
    const void *answer = try_query(facility, message, size);
    if (!answer)
        check(OMNIAPI_TX_ABORTED, code_of(message));
    return answer;
}

/* Variable messages. Each part gives its own size, so a reader can skip those it does not know. */

static const void *after(const void *start, size_t size)
{
    return (const char *)start + size;
}

static const item_hdr_t *next_item(const item_hdr_t *item)
{
    return after(item, item->size_n);
}

/* The first structure with this number among `count` sub-items, or NULL. */
static const void *find(const void *sub_items, unsigned count, uint16 number)
{
    for (const sub_item_hdr_t *each = sub_items; count--; each = after(each, each->size_n))
        if (each->named_struct_n == number)
            return each + 1;
    return NULL;
}

/* For an item, or for a message whose sub-items follow its header. */
#define FIND(header, name) find((header) + 1, (header)->items_n, ASX_NAMED_##name)

#endif
