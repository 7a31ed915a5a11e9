#include "frame.h"

#include <string.h>
#include <zlib.h>

static uint8_t *append(uint8_t *to, struct bytes part)
{
    if (part.size > 0)
        memcpy(to, part.data, part.size);
    return to + part.size;
}

struct bytes frame_write(struct frame_writer *writer, enum frame_kind kind, uint32_t request,
                         struct bytes head, struct bytes tail)
{
    struct wire_header header = {.size = head.size + tail.size, .kind = kind, .request = request};
    uint8_t *frame = writer->plain;
    append(append(frame + sizeof header, head), tail);

    if (writer->compress && header.size >= MIN_COMPRESSED_SIZE) {
        uLongf size = header.size - 1; /* With this little room, only a gain succeeds. */
        if (compress2(writer->deflated + sizeof header, &size, frame + sizeof header, header.size,
                      Z_BEST_SPEED) == Z_OK) {
            frame = writer->deflated;
            header.size = size;
            header.flags = WIRE_COMPRESSED;
        }
    }
    memcpy(frame, &header, sizeof header);
    return (struct bytes){frame, sizeof header + header.size};
}

uint8_t *frame_space(struct frame_reader *reader, size_t *room)
{
    reader->end -= reader->start;
    memmove(reader->buffer, reader->buffer + reader->start, reader->end);
    reader->start = 0;
    *room = sizeof reader->buffer - reader->end;
    return reader->buffer + reader->end;
}

/* The fixed output buffer is what stops a compression bomb. */
static bool inflate_body(struct frame_reader *reader, struct frame *frame)
{
    z_stream stream = {
        .next_in = (Bytef *)frame->body,
        .avail_in = frame->size,
        .next_out = reader->inflated,
        .avail_out = sizeof reader->inflated,
    };
    if (inflateInit(&stream) != Z_OK)
        return false;
    bool whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_in == 0;
    frame->body = reader->inflated;
    frame->size = stream.total_out;
    inflateEnd(&stream);
    return whole;
}

enum frame_result frame_read(struct frame_reader *reader, struct frame *frame)
{
    struct wire_header header;
    const uint8_t *next = reader->buffer + reader->start;
    size_t buffered = reader->end - reader->start;

    if (buffered < sizeof header)
        return FRAME_INCOMPLETE;
    memcpy(&header, next, sizeof header);
    if (header.size > MAX_BODY_SIZE || header.flags & ~WIRE_COMPRESSED)
        return FRAME_BAD;
    if (buffered < sizeof header + header.size)
        return FRAME_INCOMPLETE;

    reader->start += sizeof header + header.size;
    *frame = (struct frame){header.kind, header.request, next + sizeof header, header.size};
    if (header.flags & WIRE_COMPRESSED && !inflate_body(reader, frame))
        return FRAME_BAD;
    return FRAME_TAKEN;
}
