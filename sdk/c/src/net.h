/* A non-blocking TCP socket. Each function returns a completion code. */
#pragma once

#include "clock.h"
#include "frame.h"

int32 net_connect(const char *host, uint16_t port, moment deadline, int *fd);
int32 net_send(int fd, struct bytes bytes, moment deadline);
