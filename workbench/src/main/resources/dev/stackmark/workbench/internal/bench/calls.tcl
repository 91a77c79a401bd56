# Procedure calls: the Takeuchi function, and the moves of the Towers of Hanoi.
proc tak {x y z} {
    if {$y >= $x} {
        return $z
    }
    tak [tak [expr {$x - 1}] $y $z] [tak [expr {$y - 1}] $z $x] [tak [expr {$z - 1}] $x $y]
}

proc hanoi {disks from to via movesVar} {
    upvar 1 $movesVar moves
    if {$disks > 0} {
        hanoi [expr {$disks - 1}] $from $via $to moves
        incr moves
        hanoi [expr {$disks - 1}] $via $to $from moves
    }
}

set moves 0
hanoi 19 a b c moves
puts "[tak 24 16 8] $moves"
