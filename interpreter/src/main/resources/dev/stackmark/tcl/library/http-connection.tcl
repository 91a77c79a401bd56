# The package http: connections, and the order in which transactions use them.

namespace eval ::http {
    # For each socket:
    #   server    its key in socketmap
    #   ready     whether it is connected, and no request is half written
    #   waiting   the transactions whose requests have yet to be written
    #   sent      those that await their responses, oldest first
    #   answered  how many responses it has carried
    variable links {}

    # The persistent connection to each server.
    variable socketmap
    array set socketmap {}
}

proc ::http::Submit {token} {
    variable links
    variable socketmap
    upvar #0 $token state
    set server $state(socketinfo)
    if {$state(-keepalive) && [info exists socketmap($server)]} {
        set sock $socketmap($server)
    } else {
        set sock [Connect $token]
    }
    set state(sock) $sock
    set state(state) connecting
    dict set links $sock waiting [linsert [dict get $links $sock waiting] end $token]
    Guard $sock SendNext
}

proc ::http::Connect {token} {
    variable links
    variable socketmap
    upvar #0 $token state
    set options [expr {[info exists state(-myaddr)] ? [list -myaddr $state(-myaddr)] : {}}]
    set sock [Call $state(opener) -async {*}$options {*}$state(address)]
    fconfigure $sock -blocking 0 -translation binary
    dict set links $sock [dict create server $state(socketinfo) ready 0 waiting {} sent {} answered 0]
    if {$state(-keepalive)} {
        set socketmap($state(socketinfo)) $sock
    }
    fileevent $sock writable [list ::http::Guard $sock Connected]
    return $sock
}

# Runs a step of a connection. If that fails, so does the transaction whose turn it is.
proc ::http::Guard {sock step args} {
    variable links
    if {[catch {$step $sock {*}$args} message options] == 1 && [dict exists $links $sock]} {
        set registered [registerError $sock]
        Lose $sock error [Problem [expr {$registered eq "" ? $message : $registered}] $options]
    }
}

proc ::http::Connected {sock} {
    if {![catch {fconfigure $sock -error} trouble] && $trouble ne ""} {
        ::error "connect failed $trouble"
    }
    # A host may have several addresses, of which only the first has been tried.
    if {![catch {fconfigure $sock -connecting} connecting] && $connecting} {
        return
    }
    fileevent $sock readable [list ::http::Guard $sock Receive]
    Written $sock
}

proc ::http::Written {sock} {
    variable links
    fileevent $sock writable {}
    dict set links $sock ready 1
    SendNext $sock
}

proc ::http::IsRepeatable {token} {
    expr {[set ${token}(method)] in {GET HEAD}}
}

# Writes the requests whose turn has come. Only those that could be repeated share the line with others.
proc ::http::SendNext {sock} {
    variable http
    variable links
    while {[dict exists $links $sock] && [dict get $links $sock ready]} {
        set rest [lassign [dict get $links $sock waiting] token]
        set sent [dict get $links $sock sent]
        if {$token eq ""} {
            return
        }
        if {[llength $sent] && !($http(-pipeline) && [IsRepeatable $token] && [IsRepeatable [lindex $sent end]])} {
            return
        }
        dict set links $sock waiting $rest
        dict set links $sock sent [linsert $sent end $token]
        upvar #0 $token state
        set state(state) header
        puts -nonewline $sock [Head $token]
        flush $sock
        if {$state(posting)} {
            dict set links $sock ready 0
            fileevent $sock writable [list ::http::Guard $sock SendBlock $token]
        }
    }
}

proc ::http::SendBlock {sock token} {
    upvar #0 $token state
    set count [expr {min($state(-queryblocksize), $state(querylength) - $state(queryoffset))}]
    if {[info exists state(-query)]} {
        set block [string range $state(-query) $state(queryoffset) [expr {$state(queryoffset) + $count - 1}]]
    } else {
        set block [read $state(-querychannel) $count]
    }
    if {[string length $block] < $count} {
        ::error "the query ended before its Content-Length"
    }
    if {[catch {puts -nonewline $sock $block; flush $sock} message]} {
        # The server may have answered already.
        set state(posterror) $message
        fileevent $sock writable {}
        return
    }
    if {[incr state(queryoffset) $count] == $state(querylength)} {
        Written $sock
    }
    if {[info exists state(-queryprogress)] && $state(-queryprogress) ne ""} {
        Call $state(-queryprogress) $token $state(querylength) $state(queryoffset)
    }
}

proc ::http::Receive {sock} {
    variable links
    set token [lindex [dict get $links $sock sent] 0]
    if {$token eq ""} {
        # The server has closed an idle connection, or speaks out of turn.
        Lose $sock eof
        return
    }
    switch [ReadResponse $sock $token] {
        complete { Complete $sock $token }
        cut { Lose $sock eof }
    }
}

proc ::http::Complete {sock token} {
    variable links
    upvar #0 $token state
    DecodeBody $token
    set state(state) complete
    set link [dict get $links $sock]
    dict set links $sock sent [lrange [dict get $link sent] 1 end]
    dict set links $sock answered [expr {[dict get $link answered] + 1}]
    if {$state(upgrade) && [ncode $token] == 101} {
        Forget $sock
    } elseif {$state(-keepalive) && $state(reusable) && [dict get $link ready]} {
        Guard $sock SendNext
    } else {
        Resubmit [Close $sock]
    }
    Finish $token ok
}

# Deals with a connection that has failed. The transaction whose turn it was ends, and the others try another.
proc ::http::Lose {sock status {problem {}}} {
    variable http
    variable links
    set reused [dict get $links $sock answered]
    set others [lassign [Close $sock] token]
    if {$token eq ""} {
        return
    }
    upvar #0 $token state
    # A server may close a persistent connection just as a request sets out.
    set untouched [expr {$reused && $state(http) eq ""}]
    if {$untouched && ($state(state) eq "connecting" || [IsRepeatable $token] || $http(-repost))} {
        Resubmit [list $token {*}$others]
        return
    }
    if {[IsRepeatable $token]} {
        Resubmit $others
        set others {}
    }
    foreach each [list $token {*}$others] {
        Finish $each $status $problem
    }
}

proc ::http::Resubmit {tokens} {
    foreach token $tokens {
        upvar #0 $token state
        if {![info exists state(status)] || $state(status) ne ""} {
            continue
        }
        try {
            if {[info exists state(querystart)] && $state(queryoffset) > 0} {
                seek $state(-querychannel) $state(querystart)
            }
            set state(queryoffset) 0
            Submit $token
        } on error {message options} {
            Finish $token error [Problem $message $options]
        }
    }
}

# Stops using a socket, and gives the transactions that were counting on it.
proc ::http::Forget {sock} {
    variable links
    variable socketmap
    variable registeredErrors
    set link [dict get $links $sock]
    dict unset links $sock
    dict unset registeredErrors $sock
    set server [dict get $link server]
    if {[info exists socketmap($server)] && $socketmap($server) eq $sock} {
        unset socketmap($server)
    }
    catch {
        fileevent $sock readable {}
        fileevent $sock writable {}
    }
    list {*}[dict get $link sent] {*}[dict get $link waiting]
}

proc ::http::Close {sock} {
    set tokens [Forget $sock]
    catch {close $sock}
    return $tokens
}

# Releases all that a transaction holds. If a response to it is due, its connection is of no more use.
proc ::http::Withdraw {token} {
    variable links
    upvar #0 $token state
    if {[info exists state(after)]} {
        after cancel $state(after)
        unset state(after)
    }
    if {[info exists state(inflater)]} {
        $state(inflater) close
        unset state(inflater)
    }
    if {![info exists state(sock)] || ![dict exists $links $state(sock)]} {
        return
    }
    set sock $state(sock)
    set waiting [dict get $links $sock waiting]
    if {$token in [dict get $links $sock sent] || ($waiting eq [list $token] && ![dict get $links $sock ready]
            && ![llength [dict get $links $sock sent]])} {
        Resubmit [lsearch -all -inline -not -exact [Close $sock] $token]
    } else {
        dict set links $sock waiting [lsearch -all -inline -not -exact $waiting $token]
    }
}
