#include "net.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

static int32 finish_connecting(int fd, const struct addrinfo *address, moment deadline)
{
    int error = connect(fd, address->ai_addr, address->ai_addrlen) == 0 ? 0 : errno;
    if (error == EINPROGRESS || error == EINTR) {
        socklen_t size = sizeof error;
        if (!clock_poll(fd, POLLOUT, deadline))
            return OMNIAPI_NETERR_TIMEOUT;
        getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &size);
    }
    if (error == 0)
        return OMNIAPI_SUCCESS;
    return error == ECONNREFUSED || error == EHOSTUNREACH ? OMNIAPI_NOGWYSRV : OMNIAPI_ERRCONNECT;
}

static int32 connect_to(const struct addrinfo *address, moment deadline, int *connected)
{
    const int on = 1;
    int fd = socket(address->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return OMNIAPI_ERRSOCKET;
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);

    int32 status = finish_connecting(fd, address, deadline);
    if (status == OMNIAPI_SUCCESS)
        *connected = fd;
    else
        close(fd);
    return status;
}

int32 net_connect(const char *host, uint16_t port, moment deadline, int *fd)
{
    const struct addrinfo hints = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV};
    struct addrinfo *addresses;
    char service[sizeof "65535"];

    snprintf(service, sizeof service, "%u", (unsigned)port);
    if (*host == '\0' || getaddrinfo(host, service, &hints, &addresses) != 0)
        return OMNIAPI_BADHOSTNAME;

    int32 status = OMNIAPI_NOGWYSRV;
    for (struct addrinfo *each = addresses; each && status < 0; each = each->ai_next)
        status = connect_to(each, deadline, fd);
    freeaddrinfo(addresses);
    return status;
}

int32 net_send(int fd, struct bytes bytes, moment deadline)
{
    for (size_t done = 0; done < bytes.size;) {
        ssize_t sent = send(fd, (const char *)bytes.data + done, bytes.size - done, MSG_NOSIGNAL);
        if (sent >= 0)
            done += (size_t)sent;
        else if (errno != EAGAIN && errno != EINTR)
            return OMNIAPI_ERRSEND;
        else if (!clock_poll(fd, POLLOUT, deadline))
            return OMNIAPI_NETERR_TIMEOUT;
    }
    return OMNIAPI_SUCCESS;
}
