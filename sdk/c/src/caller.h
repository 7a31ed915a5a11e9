/* Every write to the application's memory that the gateway has a say in. */
#pragma once

#include <string.h>

#include "frame.h"

/* `size` is the buffer's on the way in, and how much of it was filled on the way out. */
static inline int32 give_bytes(struct bytes from, void *buffer, uint32 *size)
{
    bool fits = from.size <= *size;
    if (fits)
        *size = from.size;
    memcpy(buffer, from.data, *size);
    return fits ? OMNIAPI_SUCCESS : OMNIAPI_TRUNCATED;
}

/* The same for a reply's data, whose own failure matters more than a short buffer. */
static inline int32 give_data(int32 status, struct bytes from, void *buffer, uint32 *size)
{
    int32 given = give_bytes(from, buffer, size);
    return status < 0 || given == OMNIAPI_SUCCESS ? status : given;
}

static inline void give_status(int32 status, int32 *to)
{
    if (to)
        *to = status;
}

/* The prototypes say uint32, but the place has eight bytes and any alignment. */
static inline void give_id(uint64_t id, void *to)
{
    if (to)
        memcpy(to, &id, sizeof id);
}
