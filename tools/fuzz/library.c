/* The C library's reader, for libFuzzer. The input is what a gateway sends to a logged-in session.
 *
 * The receiver is included, so that it can be driven a read at a time without its thread. */
#include "receiver.c"

#include <assert.h>
#include <stdlib.h>
#include <unistd.h>

enum { QUEUE_CAPACITY = 4, MOST_READS = 8 };

/* The buffer is exactly as long as it claims, so that AddressSanitizer sees a byte too many. */
static void read_events(struct session *session, uint32 room, uint32 options)
{
    uint32 size = room;
    int8 *buffer = malloc(room);
    omniapi_read_event_ext_ex(session, OMNI_EVTTYP_ALL, buffer, &size, NULL, options);
    assert(size <= room);
    free(buffer);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    int ends[2];
    struct session *session = omniapi_create_session();
    if (!session || socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends) != 0)
        abort();
    session->fd = ends[0];
    session->stage = LOGGED_IN;
    session->queue.capacity = QUEUE_CAPACITY;
    session->long_event_headers = size % 2;

    size_t piece = size / (1 + size % MOST_READS) + 1;
    int32 status = OMNIAPI_SUCCESS;
    for (size_t at = 0; at < size && status >= 0; at += piece) {
        session->awaited_request = 1;
        if (write(ends[1], data + at, piece < size - at ? piece : size - at) < 0)
            abort();
        status = receive(session);
        assert(session->reply_size <= sizeof session->reply.data);
        read_events(session, 1 + data[at] * (size % 5), size & READEV_OPTMSK_MANY);
    }
    read_events(session, MAX_RESPONSE_SIZE, READEV_OPTMSK_MANY);

    close(ends[1]);
    omniapi_close_session(session);
    return 0;
}
