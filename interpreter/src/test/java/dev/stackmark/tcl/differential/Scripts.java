package dev.stackmark.tcl.differential;

import static dev.stackmark.tcl.differential.Dice.word;

/** Random one-command scripts. They keep clear of what the manual lists as known differences. */
final class Scripts {
    private static final String LIST_CHARACTERS = "ab  {{}}\\\\\"[]$;#\t\n\r\u00e9";

    private final Dice dice;

    Scripts(long seed) {
        dice = new Dice(seed);
    }

    String listQuoting() {
        return "list" + dice.repeat(3, () -> " " + word(dice.text(5, LIST_CHARACTERS)));
    }

    String listParsing() {
        return "lrange " + word(dice.text(10, LIST_CHARACTERS + "nx4")) + " 0 end";
    }

    /** tclsh misprints some large powers of two as reals, and keeps the spelling of a literal in parentheses. */
    String expr() {
        if (dice.oneIn(10)) {
            return "expr "
                    + word("int(" + expression(1) + ") " + dice.pickWord("** << >>") + " " + (dice.below(70) - 3));
        }
        return "expr " + word(expression(3));
    }

    private String expression(int depth) {
        if (depth == 0) {
            return dice.oneIn(12) ? dice.pickWord("true {abc} {} {08} {0x10}") : number();
        }
        String operand = expression(dice.below(depth));
        return switch (dice.below(10)) {
            case 0 -> dice.pickWord("- + ~ !") + operand;
            case 1 -> dice.pickWord("abs ceil double entier floor int isqrt round wide bool") + "(" + operand + ")";
            case 2 -> dice.pickWord("min max fmod") + "(" + operand + ", " + expression(depth - 1) + ")";
            case 3 -> "+(" + operand + " ? " + expression(depth - 1) + " : " + number() + ")";
            case 4 -> "(" + operand + " - " + number() + ")";
            default ->
                operand + " " + dice.pickWord("+ - * / % + - * / & | ^ < <= > >= == != && ||") + " "
                        + expression(depth - 1);
        };
    }

    private String number() {
        return dice.oneIn(3) ? dice.real() : dice.integer();
    }

    String format() {
        String type = dice.pickWord("d i u o x X b ld lld llx hd hx e E f f g g G s c");
        String value = "eEfgG".contains(type) ? dice.real() : type.equals("c") ? "233" : dice.integer();
        String layout =
                dice.text(2, "-+ 0#") + dice.pick("", "", "1", "8", "25") + dice.pick("", "", ".", ".1", ".3", ".17");
        return "format " + word("<%" + layout + type + ">") + " " + (dice.oneIn(40) ? "word" : value);
    }

    String scan() {
        String input = dice.repeat(3, () -> dice.pick(number(), " ", " ", dice.text(3, "ax-.e0")));
        String format = dice.repeat(
                3,
                () -> dice.pick("", "", " ", "a") + "%" + dice.pick("", "", "", "*", "1", "3")
                        + dice.pickWord("d d i o x b u lld f f s c n [a-x] [^0-]"));
        return "scan " + word(input) + " " + word(format);
    }

    String binary() {
        String field = dice.pickWord("a A b B h H c s S i I w W cu Su iu wu x X") + dice.pick("", "*", "0", "2", "3");
        String data = word(dice.text(12, "\0 a1\u007f\u0080\u00ff"));
        return "set v {}; list [binary scan " + data + " " + field + " v] $v [binary format " + field + " $v]";
    }

    String regexp() {
        String switches = dice.pick("", "", "", "-nocase", "-line", "-all", "-start 1");
        return "regexp -inline -indices " + switches + " -- " + word(pattern(2)) + " " + subject();
    }

    String regsub() {
        String replacement = dice.pick("-", "<&>", "\\1\\\\", "");
        return "regsub " + dice.pick("", "-all", "-all -line") + " -- " + word(pattern(1)) + " " + subject() + " "
                + word(replacement);
    }

    private String subject() {
        return word(dice.text(8, "aaaabbbc \nA"));
    }

    private String pattern(int depth) {
        String branch = dice.repeat(3, () -> piece(depth));
        return dice.oneIn(5) ? branch + "|" + dice.repeat(2, () -> piece(depth)) : branch;
    }

    private String piece(int depth) {
        if (dice.oneIn(12)) {
            return dice.pickWord("^ $ \\y \\m \\M \\Y (?=a) (?!b) (?=a*b) (?!.(?=a))");
        }
        String atom = depth > 0 && dice.oneIn(3)
                ? dice.pickWord("( ( (?:") + pattern(depth - 1) + ")"
                : dice.pickWord("a a a b b c . [ab] [^a] \\w \\s");
        return atom + (dice.oneIn(2) ? "" : dice.pickWord("* * + ? *? +? ?? {2} {1,2} {0,2} {0,2}? {1,1}? {2,}"));
    }

    String clock() {
        String time = Long.toString((dice.below(1_500_000) - 300_000) * 2411L);
        String zone = " -timezone "
                + dice.pickWord(
                        ":UTC +0545 :America/New_York :Europe/Paris :Australia/Sydney CET-1CEST,M3.5.0,M10.5.0/3");
        return switch (dice.below(3)) {
            case 0 -> "clock format " + time + " -format {%c %z %j %J %G-%V-%u %U %W %I%p}" + zone;
            case 1 ->
                "clock add " + time + " " + (dice.below(61) - 30) + " " + dice.pickWord("days months years") + zone;
            default -> "clock scan " + word(dice.repeat(3, () -> " " + datePhrase())) + " -base " + time + zone;
        };
    }

    private String datePhrase() {
        return dice.pick(
                "2/29",
                "2011-03-27 2:30",
                "31 Oct 99",
                "2:30",
                "11:59:59 pm",
                "-0330",
                "CET",
                "friday",
                "next monday",
                "last year",
                "13 months ago",
                "tomorrow",
                "+36 hours");
    }
}
