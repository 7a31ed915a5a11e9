/* What the test programs share. Each is run as: program PORT CASE [ARGUMENT]. */
#include <omniapi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EP0 190

#define EXPECT(actual, expected) expect(actual, expected, #actual, __FILE__, __LINE__)
#define CHECK(condition)         EXPECT(!!(condition), 1)

static inline void expect(long long actual, long long expected, const char *text, const char *file,
                          int line)
{
    if (actual != expected) {
        fprintf(stderr, "%s:%d: %s is %lld, not %lld\n", file, line, text, actual, expected);
        _Exit(1);
    }
}

static uint32 port;
static const char *argument;
static omniapi_session_handle session;
static _Thread_local int32 txstat;

static inline omni_login_t credentials(const char *user)
{
    omni_login_t login = {.pass_s = "Wattle#123", .gateway_node_s = "127.0.0.1", .port_u = port};
    strcpy(login.user_s, user);
    strcpy(login.appl_ident_s, "CHECK");
    return login;
}

static inline int32 log_in_as(const char *user)
{
    omni_login_t login = credentials(user);
    return omniapi_login_ex(session, &txstat, &login);
}

static inline void log_in(void)
{
    EXPECT(log_in_as("OIA1"), OMNIAPI_SUCCESS);
}

static inline int32 set_option(int32 option, int32 value)
{
    return omniapi_set_option_ex(session, option, value);
}

static inline void renew_session(void)
{
    omniapi_close_session(session);
    session = omniapi_create_session();
}

/* On the heap and exactly this long, so that the sanitizer sees one byte too many. */
static inline omni_message *wrap(const char *text)
{
    omni_message *message = malloc(sizeof *message + strlen(text));
    message->length_u = strlen(text);
    memcpy(message + 1, text, message->length_u);
    return message;
}

/* The gateway has done as it was told, and its broadcasts are queued, when this returns. */
static inline int32 tell(const char *command)
{
    omni_message *messages[] = {wrap(command), NULL};
    int32 status = omniapi_tx_ex(session, &txstat, EP0, messages, NULL, NULL);
    free(messages[0]);
    return status;
}

static inline int32 ask(const char *command, void *buffer, uint32 *size)
{
    omni_message *query = wrap(command);
    int32 status = omniapi_query_ex(session, &txstat, EP0, query, 1, buffer, size, NULL, NULL);
    free(query);
    return status;
}

struct test_case {
    const char *name;
    void (*run)(void);
};

#define CASE(name) {#name, name}

static inline int run_case(int argc, char **argv, const struct test_case *cases)
{
    CHECK(argc >= 3);
    port = atoi(argv[1]);
    argument = argv[3];
    while (cases->name && strcmp(cases->name, argv[2]) != 0)
        cases++;
    CHECK(cases->name);
    session = omniapi_create_session();
    cases->run();
    omniapi_close_session(session);
    return 0;
}

#define MAIN(...) \
    int main(int argc, char **argv) \
    { \
        return run_case(argc, argv, (const struct test_case[]){__VA_ARGS__, {NULL, NULL}}); \
    }
