# tcllib's snit: short-lived objects with options, and a component that they delegate to.
lappend auto_path /usr/share/tcltk
package require snit

snit::type meter {
    variable reading 0

    method advance {distance} {incr reading $distance}
    method reading {} {return $reading}
}

snit::type taxi {
    component meter
    delegate method reading to meter
    option -tariff -default 1

    constructor {args} {
        install meter using meter %AUTO%
        $self configurelist $args
    }
    destructor {$meter destroy}

    method drive {distance} {$meter advance [expr {$distance * $options(-tariff)}]}
}

set takings 0
for {set shift 0} {$shift < 4000} {incr shift} {
    set cab [taxi %AUTO% -tariff [expr {$shift % 4 + 1}]]
    for {set trip 1} {$trip <= 40} {incr trip} {$cab drive $trip}
    incr takings [$cab reading]
    $cab destroy
}
puts $takings
