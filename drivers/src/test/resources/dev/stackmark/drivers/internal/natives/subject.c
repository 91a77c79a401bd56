/* subject SCENE LEVELS: recurses so many levels, in the place that the scene names. */
#define _GNU_SOURCE
#include <alloca.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <ucontext.h>
#endif

static int levels;
static sem_t done;

/* A level takes 1,056 bytes at -O0. The last writes nothing but zeros to its buffer. */
static int down(int left) {
    volatile char buffer[1024];
    buffer[0] = 0;
    return left == 0 ? 0 : down(left - 1) + buffer[0];
}

static int uneven(int left) {
    volatile char *buffer = alloca(16 * (1 + left % 3));
    buffer[0] = 1;
    return left == 0 ? 0 : uneven(left - 1) + buffer[0];
}

static void *work(void *name) {
    pthread_setname_np(pthread_self(), name);
    for (int i = 0; i < 100 && strcmp(name, "chatty") == 0; i++) {
        getppid();
    }
    down(strcmp(name, "idle") == 0 ? 0 : levels);
    sem_post(&done);
    while (strcmp(name, "lingerer") == 0) {
        pause();
    }
    return NULL;
}

static void run(const char *name, pthread_attr_t *attributes) {
    pthread_t thread;
    pthread_create(&thread, attributes, work, (void *)name);
    pthread_join(thread, NULL);
}

static void start(const char *name) {
    pthread_t thread;
    pthread_create(&thread, NULL, work, (void *)name);
    pthread_detach(thread);
    sem_wait(&done);
}

static void coroutine(void) {
    down(levels);
}

static void on_trap(int signal) {
    _exit(signal == SIGTRAP ? 0 : 1);
}

int main(int count, char **words) {
    const char *scene = words[1];
    levels = count > 2 ? atoi(words[2]) : 0;
    sem_init(&done, 0, 0);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
#define IS(name) (strcmp(scene, name) == 0)
    if (IS("main")) {
        down(levels);
    } else if (IS("uneven")) {
        uneven(levels);
    } else if (IS("thread")) {
        run("worker-1", NULL);
    } else if (IS("ends")) {
        run("worker-1", NULL);
        run("idle", NULL);
        run("worker-22", NULL);
        run("chatty", NULL);
        sem_init(&done, 0, 0);
        start("detached");
        usleep(100000);
        start("lingerer");
    } else if (IS("sized")) {
        pthread_attr_setstacksize(&attributes, 256 * 1024);
        run("sized", &attributes);
    } else if (IS("mixed")) {
        pthread_attr_setstacksize(&attributes, 256 * 1024);
        run("worker-1", &attributes);
        run("worker-2", NULL);
    } else if (IS("supplied")) {
        pthread_attr_setstack(&attributes, memset(malloc(1 << 20), 7, 1 << 20), 1 << 20);
        run("supplied", &attributes);
    } else if (IS("fork")) {
        if (fork() == 0) {
            _exit(down(levels));
        }
        wait(NULL);
    } else if (IS("exec")) {
        for (int i = 0; i < 100; i++) {
            getppid();
        }
        down(levels);
        execl("/bin/true", "true", NULL);
    } else if (IS("trap")) {
        signal(SIGTRAP, on_trap);
        run("chatty", NULL);
        raise(SIGTRAP);
    } else if (IS("serve")) {
        run("chatty", NULL);
        sem_init(&done, 0, 0);
        start("lingerer");
        puts("ready");
        fflush(stdout);
        getchar();
        run("chatty", NULL);
        execl("/bin/true", "true", NULL);
    } else if (IS("wild")) {
        return *(volatile int *)8;
    } else if (IS("exit")) {
        return levels;
#ifdef __GLIBC__
    } else if (IS("coroutine")) {
        static ucontext_t caller, callee;
        getcontext(&callee);
        callee.uc_stack = (stack_t){.ss_sp = malloc(1 << 20), .ss_size = 1 << 20};
        callee.uc_link = &caller;
        makecontext(&callee, coroutine, 0);
        swapcontext(&caller, &callee);
#endif
    }
    return 0;
}
