/* Calls whose buffers are exactly as long as they claim, against a gateway that sends anything. */
#include "check.h"

enum { SESSIONS = 300, CALLS = 20, KINDS_OF_CALL = 8 };

static void with_a_bad_frame(void)
{
    log_in();
    EXPECT(tell(argument), OMNIAPI_NETERR_LINK);
    EXPECT(tell("echo"), OMNIAPI_NETERR_LINK);
}

static int32 subscribe(int count)
{
    set_event_list_t *list = calloc(1, sizeof(int32) + count * sizeof(subscr_item_t));
    list->buflen_i = sizeof(int32) + count * sizeof(subscr_item_t);
    int32 status = omniapi_set_event_ex(session, 1, list);
    free(list);
    return status;
}

static int32 call(int kind, char *buffer, uint32 *size)
{
    switch (kind) {
    case 0:
        return tell("echo");
    case 1:
        return ask("echo", buffer, size);
    case 2:
        return subscribe(1 + rand() % 3);
    case 3:
        return omniapi_clear_event_ex(session, 1, NULL);
    case 4:
        return omniapi_get_info_ex(session, &txstat, rand() % 18, size, buffer);
    case 5:
        return omniapi_get_message_ex(session, rand(), buffer, size, 0);
    case 6:
        return omniapi_read_event_ext_ex(session, OMNI_EVTTYP_SHOW, buffer, size, 0, 0);
    default:
        return omniapi_read_event_ext_ex(session, OMNI_EVTTYP_ALL, buffer, size, 0, rand() % 2);
    }
}

static void with_random_frames(void)
{
    int successes = 0, failures = 0;
    srand(atoi(argument));
    for (int i = 0; i < SESSIONS; i++) {
        renew_session();
        log_in_as("OIA1");
        for (int j = 0; j < CALLS; j++) {
            uint32 room = 1 + rand() % (rand() % 2 ? 16 : 300), size = room;
            char *buffer = malloc(room);
            call(rand() % KINDS_OF_CALL, buffer, &size) < 0 ? failures++ : successes++;
            CHECK(size <= room);
            free(buffer);
        }
    }
    CHECK(successes > SESSIONS && failures > SESSIONS);
}

MAIN(CASE(with_a_bad_frame), CASE(with_random_frames))
