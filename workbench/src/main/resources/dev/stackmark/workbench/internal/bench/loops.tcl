# Integer and floating-point loops: the longest Collatz chain, and a grid of the Mandelbrot set.
proc longestChain {limit} {
    set longest 0
    for {set start 1} {$start < $limit} {incr start} {
        set steps 0
        for {set n $start} {$n != 1} {incr steps} {
            set n [expr {$n % 2 ? 3 * $n + 1 : $n / 2}]
        }
        if {$steps > $longest} {
            set longest $steps
        }
    }
    return $longest
}

proc pointsInside {size} {
    set inside 0
    for {set row 0} {$row < $size} {incr row} {
        for {set column 0} {$column < $size} {incr column} {
            set a [expr {3.0 * $column / $size - 2.0}]
            set b [expr {2.0 * $row / $size - 1.0}]
            set x 0.0
            set y 0.0
            for {set i 0} {$i < 50 && $x * $x + $y * $y < 4.0} {incr i} {
                set next [expr {$x * $x - $y * $y + $a}]
                set y [expr {2.0 * $x * $y + $b}]
                set x $next
            }
            incr inside [expr {$i == 50}]
        }
    }
    return $inside
}

puts "[longestChain 60000] [pointsInside 300]"
