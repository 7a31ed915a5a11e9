#include "clock.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <time.h>

enum { NS_PER_MS = 1000000 };

moment clock_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (moment)now.tv_sec * MS_PER_SECOND + now.tv_nsec / NS_PER_MS;
}

void clock_init_condition(pthread_cond_t *condition)
{
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(condition, &attributes);
    pthread_condattr_destroy(&attributes);
}

bool clock_wait(pthread_cond_t *condition, pthread_mutex_t *lock, moment deadline)
{
    if (deadline == NEVER)
        return pthread_cond_wait(condition, lock) == 0;
    struct timespec until = {deadline / MS_PER_SECOND, deadline % MS_PER_SECOND * NS_PER_MS};
    return pthread_cond_timedwait(condition, lock, &until) == 0;
}

bool clock_poll(int fd, short events, moment deadline)
{
    struct pollfd watched = {.fd = fd, .events = events};
    for (;;) {
        moment left = earlier(deadline - clock_now(), INT_MAX);
        int ready = poll(&watched, 1, left > 0 ? (int)left : 0);
        /* A failure counts as ready: the socket call that follows will report it. */
        if (ready > 0 || (ready < 0 && errno != EINTR))
            return true;
        if (clock_now() >= deadline)
            return false;
    }
}
