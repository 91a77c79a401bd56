# The package http: reading a response. Each step takes what has arrived, and says "complete", "cut" or "more".
#
# state(state) is the part that comes next: header, body, size (of a chunk), chunk, gap (after a chunk) or trailer.
# state(left) counts the bytes left of a body or chunk, and is negative if the body ends with the connection.

proc ::http::ReadResponse {sock token} {
    upvar #0 $token state
    while {$state(state) ni {body chunk}} {
        if {[gets $sock line] < 0} {
            return [expr {[eof $sock] ? "cut" : "more"}]
        }
        if {[TakeLine $token [string trimright $line \r]]} {
            return complete
        }
    }
    ReadBlock $sock $token
}

# Says whether the line was the last of the response.
proc ::http::TakeLine {token line} {
    upvar #0 $token state
    switch $state(state) {
        header {
            if {$state(http) eq ""} {
                set state(http) $line
            } elseif {$line eq ""} {
                return [EndHeader $token]
            } else {
                AddField $token $line
            }
        }
        size {
            if {![regexp {^\s*([[:xdigit:]]{1,15})\s*(?:;|$)} $line -> digits]} {
                ::error "error in chunked encoding - bad chunk size \"$line\""
            }
            set state(left) [scan $digits %llx]
            set state(state) [expr {$state(left) ? "chunk" : "trailer"}]
        }
        gap { set state(state) size }
        trailer { return [expr {$line eq ""}] }
    }
    return 0
}

proc ::http::AddField {token line} {
    upvar #0 $token state
    if {[string is space [string index $line 0]] && [llength $state(meta)]} {
        lset state(meta) end "[lindex $state(meta) end] [string trim $line]"
    } elseif {[regexp {^([^:]+):(.*)$} $line -> name value]} {
        lappend state(meta) $name [string trim $value]
    }
}

# Works out how the body is framed, and says whether there is none.
proc ::http::EndHeader {token} {
    upvar #0 $token state
    set code [ncode $token]
    if {[string match 1?? $code] && $code != 101} {
        array set state {http {} meta {}}
        return 0
    }
    set state(left) -1
    foreach {name value} $state(meta) {
        switch [string tolower $name] {
            content-type { set state(type) [string tolower $value] }
            content-encoding { set state(coding) $value }
            content-length {
                if {![regexp {^\d+$} $value]} {
                    ::error "bad Content-Length \"$value\""
                }
                set state(left) [set state(totalsize) [scan $value %lld]]
            }
        }
    }
    regexp {charset\s*=\s*"?([^\s;"]+)} $state(type) -> state(charset)
    set state(binary) [expr {$state(-binary) || ![IsText $state(type)]}]
    set chunked [expr {"chunked" in [Words $state(meta) transfer-encoding]}]
    set empty [expr {$state(method) eq "HEAD" || $code in {101 204 304} || (!$chunked && $state(left) == 0)}]
    set state(reusable) [expr {
        [string match HTTP/1.1* $state(http)] && "close" ni [Words $state(meta) connection]
        && ($empty || $chunked || $state(left) > 0)
    }]
    set state(state) [expr {$chunked ? "size" : "body"}]
    if {$state(binary) && [info exists state(-channel)]} {
        fconfigure $state(-channel) -translation binary
    }
    return $empty
}

proc ::http::IsText {type} {
    regexp {^\s*(?:text/|application/(?:json|xml|xml-dtd|xml-external-parsed-entity)\s*(?:;|$)|[^;]*\+xml\s*(?:;|$))} $type
}

proc ::http::ReadBlock {sock token} {
    upvar #0 $token state
    if {[info exists state(-handler)]} {
        set count [Call $state(-handler) $sock $token]
        if {![string is entier -strict $count]} {
            ::error "the -handler command for http::geturl must return an integer (the number of bytes read)"
        }
    } else {
        set block [read $sock [expr {$state(left) < 0 ? $state(-blocksize) : min($state(left), $state(-blocksize))}]]
        set count [string length $block]
        Deliver $token [Inflate $token $block]
    }
    if {[IsOver $token]} {
        return more
    }
    incr state(currentsize) $count
    if {$state(left) >= 0} {
        set state(left) [expr {max(0, $state(left) - $count)}]
    }
    if {$count && [info exists state(-progress)]} {
        Call $state(-progress) $token $state(totalsize) $state(currentsize)
    }
    if {[IsOver $token]} {
        return more
    } elseif {$state(left) != 0} {
        return [expr {![eof $sock] ? "more" : $state(left) < 0 ? "complete" : "cut"}]
    } elseif {$state(state) eq "body"} {
        return complete
    }
    set state(state) gap
    return more
}

# Whether a callback has reset the transaction, or cleaned it up.
proc ::http::IsOver {token} {
    expr {[status $token] ne ""}
}

proc ::http::Inflate {token block} {
    upvar #0 $token state
    set coding [string tolower $state(coding)]
    if {$coding in {{} identity} || $block eq ""} {
        return $block
    }
    if {![info exists state(inflater)]} {
        # Servers send "deflate" both with zlib's header, whose first four bits say 8, and without.
        set wrapped [expr {[scan $block %c] % 16 == 8}]
        switch $coding {
            gzip - x-gzip { set mode gunzip }
            deflate { set mode [expr {$wrapped ? "decompress" : "inflate"}] }
            compress - x-compress { set mode decompress }
            default { ::error "unsupported content-encoding \"$state(coding)\"" }
        }
        set state(inflater) [zlib stream $mode]
    }
    $state(inflater) put $block
    set plain {}
    while {[set piece [$state(inflater) get]] ne ""} {
        append plain $piece
    }
    return $plain
}

# A channel gets the server's bytes, whatever its own encoding.
proc ::http::Deliver {token bytes} {
    upvar #0 $token state
    if {![info exists state(-channel)]} {
        append state(body) $bytes
        return
    }
    set encoding [fconfigure $state(-channel) -encoding]
    fconfigure $state(-channel) -encoding binary
    try {
        puts -nonewline $state(-channel) $bytes
    } finally {
        fconfigure $state(-channel) -encoding $encoding
    }
}

proc ::http::DecodeBody {token} {
    upvar #0 $token state
    if {$state(binary) || [info exists state(-handler)]} {
        return
    }
    set encoding [CharsetToEncoding $state(charset)]
    if {$encoding ne "binary"} {
        set state(body) [encoding convertfrom $encoding $state(body)]
    }
    set state(body) [string map {\r\n \n \r \n} $state(body)]
}

proc ::http::CharsetToEncoding {charset} {
    set name [string map {iso-8859 iso8859 iso-2022 iso2022 windows- cp shift_jis shiftjis shift-jis shiftjis us-ascii ascii} \
            [string tolower $charset]]
    set name [regsub {^(?:iso-?)?latin-?([1-4])$} $name {iso8859-\1}]
    set found [lsearch -inline -exact -nocase [encoding names] $name]
    expr {$found eq "" ? "binary" : $found}
}
