# How patterns are read, which binding wins, and in what order bindings run.

foreach pattern {
    a 1 <1> <Foo> <Key-foo> <Button-9> <Button-a> <Key-1> <Motion-1> <Motion-a> <> <<>> <<a> <a <Control> <Double-1>ab
    <Any-Lock-Mod1-Alt-Meta-M2-B3-Shift-Control-x> <<a>>b <a-b> <space> { } <less> <Quadruple-a> <Command-Option-a> <KeyPress>
    <ButtonPress> <Triple-Motion> {} <Control-M> <F5> <KeyRelease-Return> <<Own>> <Control-comma> <Prior> <eacute>
} {show "bind X[incr n] [list $pattern] x; bind X$n"}
bind T a one; bind T <Enter> two; bind T a +three; list [bind T] [bind T <Key-a>] [bind T b] [bind T <Foo>]
bind T a {}; bind T
bind .nowhere
bind . a b c
bindtags . a b

pack [box .f 50 40]; update; focus -force .f; update
foreach tag {.f Frame . all} {bind $tag <<Go>> [list note $tag %M]}; heard {event generate .f <<Go>>}
bindtags .f {all Extra .f}; bind Extra <<Go>> {note extra; continue; note no}; heard {event generate .f <<Go>>}
bind Extra <<Go>> {note extra; break}; heard {event generate .f <<Go>>}
bind Extra <<Go>> {note extra; return}; heard {event generate .f <<Go>>; update}
bind Extra <<Go>> {error broken}; heard {event generate .f <<Go>>; update}
bind Extra <<Go>> {bind .f <<Go>> {note changed}}; heard {event generate .f <<Go>>; event generate .f <<Go>>}
bindtags .f {}; bindtags .f
heard {event generate .f <<Go>> -when tail; note first; update}

proc only {args} {
    foreach sequence [bind .f] {bind .f $sequence {}}
    foreach sequence $args {bind .f $sequence [list note $sequence]}
}
proc send {args} {
    heard {foreach event $args {event generate .f $event -time [incr ::time 10]; note /}}
}
only <Key> a <Control-Key> <Control-Shift-Key>; send a b <Control-a> <Control-b> <Control-B>
only <Button> <1> <Double-1> <Triple-1> <Shift-1>; send <2> <1> <ButtonRelease-1> <1> <1> <1> <3> <Shift-1>
only <1> <Double-1>; heard {foreach {time x} {9000 0 9900 0 9950 30 9990 31} {event generate .f <1> -time $time -x $x}}
only ab b aB; send a b b a <KeyRelease-a> <Motion> b a c b a <Shift_L> B a <1> b
only <Control-x> <Alt-x> <Control-Alt-x>; send <Control-x> <Alt-x> <Control-Alt-x> x
event add <<Save>> <Control-s> <F2>; only <<Save>> <Key> <F2>; send <Control-s> <F2> s
event delete <<Save>> <F2>; list [event info <<Save>>] [event delete <<Save>>] [event info <<Save>>]
only <B1-Motion> <Motion>; send <Motion> <B1-Motion> <B2-Motion>
only; foreach event {Button-2 ButtonRelease-1 Motion Key-a KeyRelease-Return Key-A Key-dollar Control-Key-c Enter Leave Configure Expose Visibility MouseWheel <V>} {
    bind .f <$event> {note %b %c %d %f %h %m %s %t %w %x %y %A %B %D %E %K %N %T %W %X %Y %z %%}
    show [list heard [list event generate .f <$event>]]
    bind .f <$event> {}
}
bind .f <<Data>> {note %d "<%d>" %x %X}; heard {event generate .f <<Data>> -data "a \[b\] \$c \{ \"\n" -x 3 -rootx 9}
bind .f <Key> {note %K %s %W}; heard {event generate . <Key> -keysym Escape -state 4}
foreach words {
    {generate .f <Double-1>} {generate .f ab} {generate .f <1> -foo 1} {generate .f <1> -x} {generate .f <1> -keysym a}
    {generate .f <1> -when x} {generate .f <Key> -keysym foo} {generate .nowhere <1>} {add a b} {add <<a>> <<b>>} generate add
    delete {info a b} {} x
} {show "event $words"}

# What really happens to windows
fresh; update; foreach event {Configure Map Unmap Destroy} {bind Watched <$event> [list note $event %W]}
heard {pack [frame .a -class Watched]; pack [box .a.b 20 20 -class Watched]; frame .a.c -class Watched; update}
heard {.a.b configure -width 30; update}
heard {pack forget .a; update}
bind .a <Destroy> {note exists [winfo exists %W] [winfo children %W] [info commands %W]}; heard {destroy .a}
bind .a <Destroy>

# The focus
fresh; pack [frame .a] [box .b 9 9]; pack [box .a.x 9 9] [box .a.y 9 9]; focus -force .; update
bind all <FocusIn> {note in %W %d}; bind all <FocusOut> {note out %W %d}
foreach window {.a.x .a.y .b .a .a.x .a . .b} {show [list heard "focus $window; note \[focus\]; update"]}
heard {destroy .b; note [focus] [focus -lastfor .a]; update}
bind all <FocusIn> {}; bind all <FocusOut> {}
foreach words {.nowhere x -force -lastfor {{}} {-displayof .}} {show "focus $words"}
fresh; pack [button .a] [label .l] [entry .b] [button .off -state disabled] [box .c 9 9 -takefocus 1]; update; focus .a
lmap key {Tab Tab Tab Shift-Tab} {event generate . <$key>; focus}

# A button's own bindings
.a configure -command {note invoked}
heard {foreach event {Enter 1 ButtonRelease-1 Leave} {event generate .a <$event>; note [.a cget -state] [.a cget -relief]}}
heard {foreach event {Enter 1 Leave ButtonRelease-1} {event generate .a <$event>; note [.a cget -relief]}}
.a configure -overrelief ridge; heard {foreach event {Enter Leave} {event generate .a <$event>; note [.a cget -relief]}}
heard {focus .a; event generate .a <space>; after 300 {set done 1}; vwait done}
