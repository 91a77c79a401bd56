/*
 * tracer [OPTION...] DIRECTORY COMMAND...
 *
 * This process becomes the command, which so keeps its process id, streams, signals and exit status. The tracing is
 * done by a grandchild in a session of its own, out of the reach of Ctrl-C.
 */
#include "tracer.h"

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_START = 125, CANNOT_EXECUTE = 126, NOT_FOUND = 127 };

struct options options = {.launcher = "", .stack = -1, .room = -1, .expected = -1};

static _Noreturn void fail(int status, const char *action, const char *object) {
    fprintf(stderr, "stackmark: cannot %s %s: %s\n", action, object, strerror(errno));
    _exit(status);
}

/* Returns the command. */
static char **parse_options(int count, char **words) {
    static const struct option known[] = {
        {"launcher", required_argument, NULL, 'l'},
        {"stack", required_argument, NULL, 's'},
        {"room", required_argument, NULL, 'r'},
        {"expected", required_argument, NULL, 'e'},
        {"sample", no_argument, NULL, 'p'},
        {"fixed-addresses", no_argument, NULL, 'f'},
        {0},
    };
    for (int option; (option = getopt_long(count, words, "+", known, NULL)) != -1;) {
        switch (option) {
        case 'l':
            options.launcher = optarg;
            break;
        case 's':
            options.stack = atol(optarg);
            break;
        case 'r':
            options.room = atol(optarg);
            break;
        case 'e':
            options.expected = atol(optarg);
            break;
        case 'p':
            options.sample = true;
            break;
        case 'f':
            options.fixed_addresses = true;
            break;
        default:
            exit(CANNOT_START);
        }
    }
    if (count - optind < 2) {
        fputs("usage: tracer [OPTION...] DIRECTORY COMMAND...\n", stderr);
        exit(CANNOT_START);
    }
    options.directory = words[optind];
    return words + optind + 1;
}

/* A negative value stands for the most that is allowed. */
static bool set_limit(int resource, long value) {
    struct rlimit limit;
    getrlimit(resource, &limit);
    limit.rlim_cur = value < 0 ? limit.rlim_max : (rlim_t)value;
    return setrlimit(resource, &limit) == 0;
}

/* Closes the pipe once the command is traced, or cannot be. */
static _Noreturn void trace(pid_t command, int ready) {
    setsid();
    int nowhere = open("/dev/null", O_RDWR);
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        dup2(nowhere, stream);
    }
    set_limit(RLIMIT_NOFILE, -1);
    set_limit(RLIMIT_STACK, -1); /* When we write below a main stack, it is our limit that the kernel applies. */
    if (report_open() && events_attach(command)) {
        close(ready);
        events_follow(command);
    }
    _exit(EXIT_SUCCESS);
}

static void start_tracer(void) {
    pid_t command = getpid();
    int ready[2];
    if (pipe2(ready, O_CLOEXEC) != 0) {
        fail(CANNOT_START, "start", "the tracer");
    }
    prctl(PR_SET_PTRACER, PR_SET_PTRACER_ANY); /* Yama otherwise lets only ancestors attach. */
    pid_t child = fork();
    if (child == 0) {
        if (fork() == 0) {
            trace(command, ready[1]);
        }
        _exit(EXIT_SUCCESS);
    }
    close(ready[1]);
    char nothing;
    if (child < 0 || read(ready[0], &nothing, 1) < 0) {
        fail(CANNOT_START, "start", "the tracer");
    }
    waitpid(child, NULL, 0);
    prctl(PR_SET_PTRACER, 0);
}

static void set_stack_sizes(void) {
    char bytes[24];
    snprintf(bytes, sizeof bytes, "%ld", options.stack);
    if (!set_limit(RLIMIT_STACK, options.stack)) {
        fail(CANNOT_START, "set the stack limit to", bytes);
    }
    set_limit(RLIMIT_CORE, 0); /* Overflows are expected. */
    setenv("RUST_MIN_STACK", bytes, true);
}

int main(int count, char **words) {
    char **command = parse_options(count, words);
    start_tracer();
    if (options.stack >= 0) {
        set_stack_sizes();
    }
    if (options.fixed_addresses) {
        personality(ADDR_NO_RANDOMIZE); /* Some containers refuse, which matters only to code that hashes addresses. */
    }
    setenv("LSAN_OPTIONS", "detect_leaks=0", false); /* The leak check needs ptrace itself, and would fail. */
    execvp(command[0], command);
    fail(errno == ENOENT ? NOT_FOUND : CANNOT_EXECUTE, "run", command[0]);
}
