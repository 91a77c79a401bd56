/* Parses nested brackets by recursive descent: "brackets 3" parses "((()))". */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Returns how deep the brackets at *text are nested, or -1 if one is not closed. */
static long parse(const char **text)
{
    long deepest = 0;
    while (**text == '(') {
        ++*text;
        long inner = parse(text);
        if (inner < 0 || **text != ')')
            return -1;
        ++*text;
        if (inner + 1 > deepest)
            deepest = inner + 1;
    }
    return deepest;
}

int main(int argc, char **argv)
{
    long depth = argc == 2 ? atol(argv[1]) : 0;
    char *input = depth > 0 ? calloc(2 * depth + 1, 1) : NULL;
    if (input == NULL) {
        fputs("usage: brackets DEPTH\n", stderr);
        return 2;
    }
    memset(input, '(', depth);
    memset(input + depth, ')', depth);
    const char *text = input;
    int correct = parse(&text) == depth;
    free(input);
    return correct ? 0 : 1;
}
