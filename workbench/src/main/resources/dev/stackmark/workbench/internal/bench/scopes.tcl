# What libraries are made of: a small object system of namespaces and ensembles, and a control structure of its own.
namespace eval shelf {
    proc create {name} {
        namespace eval ::$name {variable books; array set books {}}
        proc ::${name}::count {} {variable books; array size books}
        namespace ensemble create -command ::$name -map [dict create \
            count ::${name}::count put [list ::shelf::put ::$name] each [list ::shelf::each ::$name]]
    }

    proc put {self title pages} {
        set ${self}::books($title) $pages
    }

    proc each {self pagesVar body} {
        upvar 1 $pagesVar pages
        namespace upvar $self books books
        foreach title [array names books] {
            set pages $books($title)
            uplevel 1 $body
        }
    }
}

proc main {} {
    set total 0
    for {set round 0} {$round < 20000} {incr round} {
        set name shelf$round
        shelf::create $name
        for {set book 0} {$book < 20} {incr book} {
            eval $name put [list "volume $book"] [expr {$round % 300 + $book}]
        }
        $name each pages {incr total $pages}
        incr total [$name count]
        rename $name {}
        namespace delete $name
    }
    return $total
}
puts [main]
