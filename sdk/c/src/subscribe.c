/* Subscriptions. The gateway holds and applies them; here they only decide the event format. */
#include <stdlib.h>

#include "caller.h"
#include "link.h"

/* Both kinds of list open with their size in bytes, which counts itself. */
struct list {
    uint8_t *items;
    size_t count;
};

/* Only event type 1 has filters. For any other the buffer is ignored. */
static int32 read_list(uint32 event_type, int8 *buffer, size_t item_size, struct list *list)
{
    uint32_t size;
    *list = (struct list){0};
    if (!buffer || event_type != OMNI_EVTTYP_GENERAL)
        return OMNIAPI_SUCCESS;
    memcpy(&size, buffer, sizeof size);
    if (size <= sizeof size || (size - sizeof size) % item_size)
        return OMNIAPI_BADARGVAL;
    *list = (struct list){(uint8_t *)buffer + sizeof size, (size - sizeof size) / item_size};
    return list->count <= MAX_FILTERS ? OMNIAPI_SUCCESS : OMNIAPI_BADARGVAL;
}

static bool has_result(const struct session *session, size_t outcomes)
{
    return session->reply_size == sizeof(struct wire_held) + outcomes * sizeof(struct wire_outcome);
}

static struct wire_held note_what_is_held(struct session *session)
{
    struct wire_held held;
    memcpy(&held, session->reply.data, sizeof held);
    session->subscribed = held.event_types > 0 || held.filters > 0;
    return held;
}

static void use_long_headers(struct session *session, bool wanted)
{
    pthread_mutex_lock(&session->lock);
    session->long_event_headers = wanted;
    pthread_mutex_unlock(&session->lock);
}

static int32 request_subscription(struct session *session, uint32 event_type,
                                  const subscr_item_t *items, size_t count)
{
    infobj_t *filters = count ? calloc(count, sizeof *filters) : NULL;
    if (count && !filters)
        return OMNIAPI_ERRMEM;
    for (size_t i = 0; i < count; i++)
        filters[i] = items[i].infobj_x;
    struct bytes tail = {filters, count * sizeof *filters};
    int32 status = link_request(session, FRAME_SUBSCRIBE, BYTES_OF(event_type), tail);
    free(filters);
    return status;
}

static int32 subscribe(struct session *session, uint32 event_type, struct list list)
{
    subscr_item_t *items = (subscr_item_t *)list.items;
    int32 status = request_subscription(session, event_type, items, list.count);

    if (status == OMNIAPI_ERRMEM || !has_result(session, list.count)) {
        status = status < 0 ? status : link_broken(session);
        for (size_t i = 0; i < list.count; i++) {
            items[i].handle_u = 0;
            items[i].status_i = status;
        }
        return status;
    }
    const struct wire_outcome *outcomes =
        (const struct wire_outcome *)(session->reply.data + sizeof(struct wire_held));
    for (size_t i = 0; i < list.count; i++) {
        items[i].handle_u = outcomes[i].handle;
        items[i].status_i = outcomes[i].status;
    }
    /* The first subscription decides the format. */
    bool first = !session->subscribed;
    struct wire_held held = note_what_is_held(session);
    if (first)
        use_long_headers(session, held.filters > 0);
    return status;
}

static int32 unsubscribe(struct session *session, uint32 event_type, struct list list)
{
    struct bytes handles = {list.items, list.count * sizeof(uint32_t)};
    int32 status = link_request(session, FRAME_UNSUBSCRIBE, BYTES_OF(event_type), handles);
    if (status < 0)
        return status;
    if (!has_result(session, 0))
        return link_broken(session);

    struct wire_held held = note_what_is_held(session);
    if (event_type == OMNI_EVTTYP_GENERAL && (list.count == 0 || held.filters == 0))
        use_long_headers(session, false);
    return status;
}

int32 omniapi_set_event_ex(omniapi_session_handle handle, uint32 event_type, int8 *buffer)
{
    struct session *session;
    struct list list;
    int32 status;

    if ((status = read_list(event_type, buffer, sizeof(subscr_item_t), &list)) < 0 ||
        (status = session_begin_turn(handle, &session)) < 0)
        return status;
    return session_end_turn(session, subscribe(session, event_type, list));
}

int32 omniapi_clear_event_ex(omniapi_session_handle handle, uint32 event_type, int8 *buffer)
{
    struct session *session;
    struct list list;
    int32 status;

    if ((status = read_list(event_type, buffer, sizeof(uint32_t), &list)) < 0 ||
        (status = session_begin_turn(handle, &session)) < 0)
        return status;
    return session_end_turn(session, unsubscribe(session, event_type, list));
}
