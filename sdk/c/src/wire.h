/* The layouts of docs/oi-framing.md. omniapi.h has made sure that the machine is little-endian. */
#pragma once

#include <omniapi.h>

#define WIRE_MAGIC {'W', 'T', 'O', 'I'}

enum {
    WIRE_VERSION = 1,
    WIRE_COMPRESSED = 0x01,

    MAX_BODY_SIZE = 65536,
    MIN_COMPRESSED_SIZE = 128,
    MIN_MESSAGE_SIZE = 4,
    MAX_BROADCAST_SIZE = MAX_RESPONSE_SIZE - 2 * sizeof(subscribed_event_t),
    MAX_FILTERS = 5000,
    MAX_EVENT_TYPES = 16,
};

enum frame_kind {
    FRAME_HELLO = 1,
    FRAME_LOGIN = 2,
    FRAME_LOGOUT = 3,
    FRAME_SET_PASSWORD = 4,
    FRAME_TRANSACTION = 5,
    FRAME_QUERY = 6,
    FRAME_SUBSCRIBE = 7,
    FRAME_UNSUBSCRIBE = 8,
    FRAME_GET_INFO = 9,
    FRAME_GET_MESSAGE = 10,
    FRAME_HEARTBEAT = 64,
    FRAME_REPLY = 128,
    FRAME_BROADCAST = 129,
    FRAME_LOST = 130,
    FRAME_GOODBYE = 131,
};

#pragma pack(push, 1)

struct wire_header {
    uint32_t size;
    uint8_t kind;
    uint8_t flags;
    uint16_t reserved;
    uint32_t request;
};

struct wire_hello {
    char magic[4];
    uint16_t version;
    uint8_t compression;
    uint8_t encryption;
};

struct wire_terms {
    uint8_t compressed;
    uint8_t concurrent_broadcasts;
    uint16_t reserved;
    uint32_t heartbeat_interval_ms;
    uint32_t silence_limit_ms;
};

struct wire_login {
    omni_username user;
    omni_password password;
    char application[32];
    uint8_t forced;
    uint8_t reserved[3];
};

struct wire_reply {
    int32_t cstatus;
    int32_t txstat;
    uint64_t transaction_id;
    uint64_t order_id;
    uint8_t data[MAX_RESPONSE_SIZE]; /* Only the part in use is sent. */
};

struct wire_held {
    uint32_t event_types;
    uint32_t filters;
};

struct wire_outcome {
    uint32_t handle;
    int32_t status;
};

#pragma pack(pop)
