# The option database.

option add *Label.text class; label .a; .a cget -text
option add *b.text name; label .b; .b cget -text
option add *Label.text newer; option get .b text Text
option add *b.text weaker widgetDefault; option get .b text Text
option add *Text strongest 90; option add *text plain; option get .b text Text
label .c -text given; .c cget -text
fresh; option get . text Text
option add *f.class Fancy; option add *Fancy.width 33; frame .f; list [winfo class .f] [.f cget -width] [.f cget -class]
option add [winfo name .].f.height 7; option add [winfo class .].height 9; list [option get .f height H] [option get . height H]
option add *Button.relief odd; list [catch {button .b} message] $message [lindex [split $errorInfo \n] 1] [winfo exists .b]
option add a b x
option add a b 101
option add a b user
option add
option get . a
option readfile /nonexistent
option nonsense

proc load {text} {
    close [file tempfile name]
    set file [open $name w]
    puts $file $text
    close $file
    try {option readfile $name startupFile} finally {file delete $name}
}
fresh; load "! comment\n\n*one: first value\n  *two :\ta\\\nb\\nc\\101\n# more"; list [option get . one One] [option get . two Two]
load "*one: 1\nno colon"

# Seeded patterns, against windows three deep.
fresh; frame .a -class A; frame .a.b -class B; frame .a.b.a -class B; expr {srand(7)}
for {set round 0} {$round < 150} {incr round} {
    option clear
    foreach value {1 2 3 4 5} {
        set pattern [pick * * [winfo name .]. [winfo class .]*]
        foreach word [lrange {1 2 3} [pick 0 1 2 3] end] {
            append pattern [pick a b A B] [pick . *]
        }
        option add $pattern[pick x X] $value [pick 20 40 40]
    }
    puts [lmap window {. .a .a.b .a.b.a} {option get $window x X}]
}
