/* Loads nested sections on a worker thread: "sections 3" loads "s{s{s{}}}". */
#define _GNU_SOURCE
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef NAME_SIZE
#define NAME_SIZE 4096
#endif

static int load_section(const char **text);

/* Returns how many sections there are up to the closing brace. */
static int load_body(const char **text)
{
    int count = 0;
    while (**text != '}' && **text != '\0')
        count += load_section(text);
    return count;
}

static int load_section(const char **text)
{
    char name[NAME_SIZE];
    int length = strcspn(*text, "{");
    snprintf(name, sizeof name, "%.*s", length, *text);
    *text += length + 1;
    int count = load_body(text);
    ++*text;
    return count + (name[0] != '\0');
}

static void *load(void *input)
{
    const char *text = input;
    pthread_setname_np(pthread_self(), "loader");
    printf("%d sections\n", load_body(&text));
    return NULL;
}

int main(int argc, char **argv)
{
    int depth = argc == 2 ? atoi(argv[1]) : 0;
    char *input = depth > 0 ? calloc(3 * (size_t)depth + 1, 1) : NULL;
    if (input == NULL) {
        fputs("usage: sections DEPTH\n", stderr);
        return 2;
    }
    for (int i = 0; i < depth; i++)
        memcpy(input + 2 * i, "s{", 2);
    memset(input + 2 * depth, '}', depth);
    pthread_t loader;
    return pthread_create(&loader, NULL, load, input) || pthread_join(loader, NULL);
}
