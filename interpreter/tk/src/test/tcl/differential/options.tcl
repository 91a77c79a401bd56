# The widgets' option tables, what each kind of option accepts, and the making and ending of windows.

foreach class {toplevel frame labelframe label button entry} {
    show "$class .$class"
    show "join \[.$class configure\] \\n"
    show "list \[winfo class .$class\] \[bindtags .$class\] \[winfo manager .$class\] \[winfo geometry .$class\]"
    foreach words {{} nonsense c cget {cget -foo} {cget -bd} {configure -bg} {configure -h} {configure -bd 1 -relief}} {
        show ".$class $words"
    }
    show $class
}
wm withdraw .toplevel

# Every option is given a good value or a bad one, whichever this is for its kind.
foreach class {toplevel frame labelframe label button entry} {
    foreach option [lmap description [.$class configure] {lindex $description 0}] {
        if {$option in {-bitmap -menu -font -textvariable -xscrollcommand}} continue
        set old [.$class cget $option]
        foreach value {{} -2 2.6 1c 0x10 zzz red no su n} {
            if {$value eq "0x10" && $option ni {-underline -repeatdelay}} continue
            show [list apply {{w option value} {$w configure $option $value; $w cget $option}} .$class $option $value]
        }
        catch {.$class configure $option $old}
    }
}
foreach font {{} {a b} {a 1 c} {-size x} {-foo x} {Courier 10 {bold italic}} {-family times -weight bold}} {
    show [list .label configure -font $font]
}
lmap color {green gray #123 #123456789 {light Goldenrod} DarkSlateGrey Red3} {winfo rgb . $color}
.label configure -bg #12
.label configure -cursor {hand2 red}
.label configure -text kept -width 3; catch {.label configure -text lost -width x}; list [.label cget -text] [.label cget -width]
catch {.label configure -relief x}; lrange [split $errorInfo \n] 0 1
lmap distance {1i 2.5c -1m 10p { 3 } 1e1 .5} {winfo pixels . $distance}
winfo fpixels . 1i

fresh
frame a
frame .a.b
frame .A
frame .f; frame .f
frame .g -width
frame .g -foo 1
frame .g -screen x
winfo exists .g
frame .g -visual x
frame .g -colormap x
frame .g -class Own -visual best -colormap new; list [winfo class .g] [.g cget -class] [bindtags .g]
catch {toplevel .t -use x} message; set message
toplevel .t -use [winfo id .f]
toplevel .t -screen [winfo screen .]
frame .c -container 1; frame .c.inner
label .l; labelframe .lf -labelwidget .
labelframe .lf -labelwidget .l; list [winfo manager .l] [destroy .l] [.lf cget -labelwidget]
winfo children .
list [winfo parent .] [winfo parent .f] [winfo name .f] [winfo toplevel .f] [winfo toplevel .t] [winfo pathname [winfo id .f]]
rename .f {}; winfo exists .f
rename .g moved; destroy .g; info commands moved
destroy .nowhere x
winfo
winfo width
winfo width .nowhere
winfo pixels . x
winfo containing 1
winfo pathname 1
list [winfo screenwidth .] [winfo screenmmheight .] [winfo depth .] [winfo visual .] [winfo name .] [winfo class .]

# Buttons and variables
fresh
button .b -command {incr count}; list [.b invoke] [.b invoke]
.b configure -state disabled; list [.b invoke] $count
.b configure -state normal -command {error broken {} {MY CODE}}; .b invoke
.b invoke now
label .l -text first -textvariable words; set words
set words second; .l cget -text
unset words; set words
.l configure -text ignored; .l cget -text
set table(key) cell; .l configure -textvariable table(key); set words other; .l cget -text
list [catch {.l configure -textvariable table}] [.l cget -textvariable]
destroy .l; unset table; info exists table

# Waiting
after 1 {destroy .b}; tkwait window .b; winfo exists .b
after 1 {set flag 1}; tkwait variable flag; set flag
toplevel .t; tkwait visibility .t; winfo viewable .t
frame .f; after 1 {destroy .f}; tkwait visibility .f
tkwait a b
tkwait window
tkwait window .nowhere
