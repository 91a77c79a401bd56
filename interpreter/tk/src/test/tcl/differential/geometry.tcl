# pack, grid, labelframes and toplevels, with sizes that no font decides.

pack [frame .m]; box .m.a 30 20; box .m.b 10 40; box .m.c 25 25; layout .m
pack .m.a .m.b -side left -padx {1 2} -ipady 3; list [layout .m] [pack info .m.b] [pack slaves .m]
pack .m.c -before .m.b; pack .m.a -after .m.b; pack content .m
pack .m.b .m.a -before .m.c; pack slaves .m
pack forget .m.a; list [layout .m] [winfo manager .m.a]
pack .m.a -in .m.c -fill both; layout .m
pack .m.b -ipadx 10; layout .m
pack forget .m.c; layout .m
destroy .m.c; list [layout .m] [winfo manager .m.a]
foreach words {
    {} x {x .} {.m.a -side x} {.m.a -fill z} {.m.a -foo 1} {.m.a -side} {.m.a -padx x} {.m.a -padx {1 x}} {.m.a -padx {1 2 3}}
    {.m.a -ipadx -1} {.m.a -in .m.a} {.m.a -after .m.a} . {info .m.a} {configure x} {.m.a -expand x} {.m.a -anchor x}
    {propagate . 1 2} {propagate .m} {slaves . x} {.m.a -in .} {.m -in .m.a} {.nowhere}
} {show "pack $words"}
grid .m.a
pack propagate .m 0; grid .m.a; pack propagate .m 1

fresh; pack [frame .m]; foreach name {a b c d e} {box .m.$name 20 10}
grid .m.a - .m.b -sticky {s, E}; grid ^ ^ .m.c; grid x .m.d .m.e -padx 2; lmap name {a b c d e} {grid info .m.$name}
list [layout .m] [grid size .m] [grid slaves .m] [grid slaves .m -row 1] [grid slaves .m -column 2 -row 2]
list [grid bbox .m] [grid bbox .m 1 1] [grid bbox .m 2 2 0 1] [grid bbox .m 9 9] [grid bbox .m -1 -1 1 1]
lmap x {-1 0 1 5 24 25 47 48 49 500} {grid location .m $x $x}
grid remove .m.e; list [layout .m] [grid info .m.e] [grid .m.e] [grid info .m.e] [grid slaves .m]
grid forget .m.e; grid .m.e; grid info .m.e
grid columnconfigure .m all -weight 2; grid rowconfigure .m {.m.a 6} -minsize 1c -uniform u; list [grid size .m] [grid columnconfigure .m 2] [grid rowconfigure .m 1] [grid rowconfigure .m 6 -minsize]
grid rowconfigure .m 6 -minsize 0 -uniform {}; list [grid size .m] [grid anchor .m]
frame .m.f; foreach words {
    {} x {foo .} {.m.f -row -1} {.m.f -column x} {.m.f -rowspan 0} {.m.f -sticky x} {.m.f -foo 1} {.m.f -row} {.m.f -ipadx x}
    {.m.f -padx x} {.m.f -in .m.f} . {.m.f -row 10000} {- .m.f} {configure - .m.f} {x - .m.f} ^ {configure x} {x . y} {.m.f abc}
    {.m.f -in .} {rowconfigure .m {}} {rowconfigure .m {0 1}} {rowconfigure .m x -weight 1} {rowconfigure .m x}
    {rowconfigure .m 0 -weight -1} {rowconfigure .m 0 -pad -1} {rowconfigure .m 0 -foo} {rowconfigure .m -1 -pad 1}
    {rowconfigure .m .m -pad 1} {rowconfigure .m} {bbox .m 1} {location .m 1} {anchor .m a b} {size .m x} {slaves .m x}
    {slaves .m -foo 1} {slaves .m -row -1} {info .m x} {bbox .m.f} {^ .m.f -row 0}
} {show "grid $words"}

# A container of a seeded size, or of the size that its contents ask for.
proc container {manager} {
    fresh
    pack [box .m [pick 40 90 151 233] [pick 35 80 177] -bd [pick 0 3] -padx [pick 0 2]]
    $manager propagate .m [pick 0 0 1]
}
proc padding {} {
    list -padx [pick 0 0 3 {1 6}] -pady [pick 0 0 2 {5 0}] -ipadx [pick 0 0 2] -ipady [pick 0 0 1]
}
expr {srand(1)}
for {set round 0} {$round < 200} {incr round} {
    container pack
    foreach name {a b c d e} {
        pack [box .m.$name [pick 7 20 33] [pick 5 18 31]] -side [pick top left right bottom] -expand [pick 0 1] \
                -fill [pick none x y both] -anchor [pick n ne e se s sw w nw center] {*}[padding]
    }
    puts "pack $round [layout .m]"
}
for {set round 0} {$round < 300} {incr round} {
    container grid
    grid anchor .m [pick nw center se n]
    foreach name {a b c d e} {
        grid [box .m.$name [pick 7 20 33] [pick 5 18 31]] -row [pick 0 1 2] -column [pick 0 1 2 3] \
                -sticky [pick {} n ew nsew se w] {*}[padding]
    }
    grid [box .m.wide [pick 30 101] [pick 20 77]] -row [pick 0 1] -column [pick 0 1] -rowspan [pick 1 2 3] -columnspan [pick 1 2 3]
    foreach axis {row column} {
        foreach index {0 1 2} {
            grid ${axis}configure .m $index -weight [pick 0 0 1 2 3] -minsize [pick 0 0 12] -pad [pick 0 0 3] -uniform [pick {} {} u]
        }
    }
    puts "grid $round [layout .m] [grid bbox .m]"
}

foreach anchor {nw n ne en e es se s sw ws w wn} {
    foreach {border width height} {2 60 50 0 60 50 9 5 5} {
        fresh
        pack [labelframe .m -labelanchor $anchor -bd $border -highlightthickness 1 -padx 3]
        .m configure -labelwidget [box .m.label 21 7]
        pack [box .m.inner $width $height]
        puts "$anchor $border [layout .m]"
    }
}

fresh; image create photo picture -width 30 -height 20
foreach class {label button} {
    foreach options {{} {-width 50 -height 1c} {-bd 4 -highlightthickness 2 -padx 9} {-compound left} {-default normal}} {
        show "destroy .w; $class .w -image picture $options; list \[winfo reqwidth .w\] \[winfo reqheight .w\]"
    }
}
label .l -image picture; picture configure -width 70; winfo reqwidth .l

fresh; toplevel .t; list [wm geometry .t] [wm state .t] [wm title .t] [winfo ismapped .t] [wm minsize .t] [wm maxsize .t] [wm resizable .t]
update; list [winfo width .t] [winfo height .t] [winfo ismapped .t]
pack [box .t.f 120 70] -fill both -expand 1; update; list [winfo width .t] [layout .t]
wm geometry .t 200x100+30+40; update; list [layout .t] [wm geometry .t] [winfo rootx .t.f] [winfo rooty .t.f]
list [winfo containing 100 100] [winfo containing 1000 1000]
wm geometry .t {}; wm minsize .t 150 10; wm maxsize .t 500 60; update; layout .t
wm withdraw .t; update; list [wm state .t] [winfo ismapped .t] [winfo viewable .t.f]
wm deiconify .t; update; list [wm state .t] [winfo viewable .t.f]
toplevel .u; wm withdraw .u; pack [box .u.f 12 34]; update; list [winfo ismapped .u] [winfo width .u] [layout .u]
wm protocol .t WM_DELETE_WINDOW {one}; wm protocol .t OTHER two; list [wm protocol .t] [wm protocol .t OTHER] [wm protocol .t NONE]
wm title .t {a b}; wm resizable .t no yes; list [wm title .t] [wm resizable .t] [wm overrideredirect .t]
foreach words {{} title {geometry . x} {title .t.f} {title . a b} {state . x} {minsize . 1} {withdraw . x} {title .nowhere}} {show "wm $words"}
pack [frame .c -container 1]; toplevel .e -use [winfo id .c]; pack [box .e.f 45 35]; update; after 100; update; list [winfo geometry .c] [layout .e]
