/* Frames to bytes and back, with no socket in sight. */
#pragma once

#include <stdbool.h>

#include "wire.h"

enum { MAX_FRAME_SIZE = sizeof(struct wire_header) + MAX_BODY_SIZE };

struct bytes {
    const void *data;
    size_t size;
};

#define BYTES_OF(value) ((struct bytes){&(value), sizeof(value)})
#define NO_BYTES        ((struct bytes){NULL, 0})

struct frame {
    uint8_t kind;
    uint32_t request;
    const uint8_t *body;
    size_t size;
};

struct frame_writer {
    bool compress;
    uint8_t plain[MAX_FRAME_SIZE];
    uint8_t deflated[MAX_FRAME_SIZE];
};

struct frame_reader {
    size_t start, end;
    uint8_t buffer[2 * MAX_FRAME_SIZE];
    uint8_t inflated[MAX_BODY_SIZE];
};

enum frame_result { FRAME_TAKEN, FRAME_INCOMPLETE, FRAME_BAD };

/* The body is head and then tail, at most MAX_BODY_SIZE. The result lives in the writer. */
struct bytes frame_write(struct frame_writer *writer, enum frame_kind kind, uint32_t request,
                         struct bytes head, struct bytes tail);

/* Where more bytes can go, once every whole frame has been taken. Add their number to `end`. */
uint8_t *frame_space(struct frame_reader *reader, size_t *room);

/* The frame's body is valid until the reader's next use. */
enum frame_result frame_read(struct frame_reader *reader, struct frame *frame);
