# The package http: its commands, and the making of a request. A token names the array that holds one transaction.

namespace eval ::http {
    namespace export config formatQuery geturl quoteString register registerError reset unregister wait

    variable http
    array set http {
        -accept */* -pipeline 1 -postfresh 0 -proxyfilter http::ProxyRequired -proxyhost {} -proxyport {} -repost 0
        -urlencoding utf-8 -zip 1
    }
    set http(-useragent) [format {Mozilla/5.0 (%s) http/2.9.8 Tcl/%s} [expr {
        [info exists ::tcl_platform(os)] ? "Unix; U; $::tcl_platform(os) $::tcl_platform(osVersion)"
                                         : "Windows; U; Windows NT 10.0"
    }] [info patchlevel]]

    # For each scheme, its default port and the command that opens a channel.
    variable urlTypes
    set urlTypes(http) {80 ::socket}

    variable defaultCharset iso8859-1
    variable registeredErrors {}
    variable lastToken 0

    # The options of geturl, and what kind of value each takes.
    variable optionKinds {
        -binary boolean -blocksize integer -channel {} -command {} -handler {} -headers list -keepalive boolean
        -method {} -myaddr {} -progress {} -protocol {} -query {} -queryblocksize integer -querychannel {}
        -queryprogress {} -strict boolean -timeout integer -type {} -validate boolean
    }
}

proc ::http::config {args} {
    variable http
    set names [lsort [array names http]]
    foreach {name value} $args {
        if {$name ni $names} {
            return -code error "Unknown option $name, must be: [join $names {, }]"
        }
    }
    switch [llength $args] {
        0 { concat {*}[lmap name $names {list $name $http($name)}] }
        1 { set http([lindex $args 0]) }
        default { array set http $args }
    }
}

proc ::http::register {proto port command} {
    set ::http::urlTypes([string tolower $proto]) [list $port $command]
}

proc ::http::unregister {proto} {
    upvar #0 ::http::urlTypes([string tolower $proto]) handler
    if {![info exists handler]} {
        return -code error "unsupported url type \"$proto\""
    }
    return $handler[unset handler]
}

proc ::http::registerError {sock args} {
    variable registeredErrors
    if {[llength $args]} {
        dict set registeredErrors $sock [lindex $args 0]
    }
    expr {[dict exists $registeredErrors $sock] ? [dict get $registeredErrors $sock] : ""}
}

proc ::http::formatQuery {args} {
    if {[llength $args] % 2} {
        return -code error -errorcode [list HTTP BADARGCNT $args] \
                "Incorrect number of arguments, must be an even number."
    }
    join [lmap {key value} $args {string cat [quoteString $key] = [quoteString $value]}] &
}

proc ::http::quoteString {string} {
    variable http
    variable escapes
    if {![info exists escapes]} {
        set escapes {\n %0D%0A}
        for {set byte 0} {$byte < 256} {incr byte} {
            if {![string match {[a-zA-Z0-9._~-]} [format %c $byte]]} {
                lappend escapes [format %c $byte] [format %%%02X $byte]
            }
        }
    }
    if {$http(-urlencoding) ne ""} {
        set string [encoding convertto $http(-urlencoding) $string]
    } elseif {[regexp {[^\u0000-\u00ff]} $string character]} {
        return -code error "cannot encode \"$character\" while -urlencoding is empty"
    }
    string map $escapes $string
}

# The name that older programs use.
proc ::http::mapReply {string} {
    quoteString $string
}

proc ::http::geturl {url args} {
    variable lastToken
    set token [namespace current]::[incr lastToken]
    upvar #0 $token state
    try {
        Prepare $token $url $args
        if {$state(-timeout) > 0} {
            set state(after) [after $state(-timeout) [list ::http::reset $token timeout]]
        }
        Submit $token
        if {![info exists state(-command)] && [wait $token] eq "error"} {
            ::error {*}$state(error)
        }
    } on error {message options} {
        cleanup $token
        return -code error -errorcode [dict get $options -errorcode] $message
    }
    return $token
}

proc ::http::wait {token} {
    upvar #0 $token state
    if {[info exists state(status)] && $state(status) eq ""} {
        vwait ${token}(status)
    }
    status $token
}

proc ::http::reset {token {why reset}} {
    Finish $token $why
}

proc ::http::cleanup {token} {
    Withdraw $token
    unset -nocomplain $token
}

proc ::http::status {token} {
    expr {[info exists ${token}(status)] ? [set ${token}(status)] : "error"}
}

proc ::http::error {token} {
    if {[info exists ${token}(error)]} {
        set ${token}(error)
    }
}

proc ::http::ncode {token} {
    set line [code $token]
    regexp {\d{3}} $line line
    return $line
}

proc ::http::code {token} { set ${token}(http) }
proc ::http::data {token} { set ${token}(body) }
proc ::http::meta {token} { set ${token}(meta) }
proc ::http::size {token} { set ${token}(currentsize) }

proc ::http::ProxyRequired {host} {
    variable http
    if {$http(-proxyhost) ne ""} {
        list $http(-proxyhost) [expr {$http(-proxyport) eq "" ? 8080 : $http(-proxyport)}]
    }
}

proc ::http::Prepare {token url options} {
    variable http
    variable defaultCharset
    upvar #0 $token state
    array set state {
        -binary false -blocksize 8192 -headers {} -keepalive 0 -protocol 1.1 -queryblocksize 8192 -queryprogress {}
        -strict 1 -timeout 0 -type application/x-www-form-urlencoded -validate 0
        binary 0 body {} coding {} currentsize 0 http {} meta {} querylength 0 queryoffset 0 state created status {}
        totalsize 0 type text/html
    }
    set state(charset) $defaultCharset
    SetOptions $token $options
    Route $token $url
    if {[info exists state(-querychannel)]} {
        fconfigure $state(-querychannel) -blocking 1 -translation binary
        set state(querystart) [tell $state(-querychannel)]
        set state(querylength) [ChannelLength $token]
    } elseif {[info exists state(-query)]} {
        set state(querylength) [string length $state(-query)]
    }
    set state(posting) [expr {[info exists state(-querychannel)] || $state(querylength) > 0}]
    set state(method) [expr {$state(posting) ? "POST" : $state(-validate) ? "HEAD" : "GET"}]
    if {[info exists state(-method)] && $state(-method) ne ""} {
        set state(method) $state(-method)
    }
    if {[info exists state(-handler)]} {
        set state(-protocol) 1.0
    }
    set state(upgrade) [expr {"upgrade" in [Words $state(-headers) connection] && [Words $state(-headers) upgrade] ne ""}]
    if {$state(upgrade) || $state(-protocol) eq "1.0" || ($http(-postfresh) && $state(method) eq "POST")} {
        set state(-keepalive) 0
    }
}

proc ::http::SetOptions {token options} {
    variable optionKinds
    upvar #0 $token state
    foreach {name value} $options {
        if {![dict exists $optionKinds $name]} {
            ::error "Unknown option $name, can be: [join [dict keys $optionKinds] {, }]"
        }
        set kind [dict get $optionKinds $name]
        if {$kind ne "" && ![string is $kind -strict $value]} {
            ::error "Bad value for $name ($value), must be $kind"
        }
        if {$name eq "-headers" && [llength $value] % 2} {
            ::error "Bad value for $name ($value), number of list elements must be even"
        }
        if {[string match *blocksize $name] && $value < 1} {
            ::error "Bad value for $name ($value), must be positive"
        }
        set state($name) $value
    }
    if {[info exists state(-query)] && [info exists state(-querychannel)]} {
        ::error "Can't combine -query and -querychannel options!"
    }
}

# Works out from the URL whom to connect to, and what to ask for.
proc ::http::Route {token url} {
    variable http
    variable urlTypes
    upvar #0 $token state
    set syntax {^(?:(\w+):)?(?://(?:([^@/#?]+)@)?(\[[^]/#?]+\]|[^/:#?]+)(?::(\d+))?)?([/?][^#]*)?(?:#.*)?$}
    if {![regexp $syntax $url -> scheme user host port target]} {
        ::error "Unsupported URL: $url"
    }
    if {$host eq ""} {
        ::error "Missing host part: $url"
    }
    if {$port ne "" && [scan $port %lld] > 65535} {
        ::error "Invalid port number: $port"
    }
    if {$state(-strict)} {
        CheckCharacters user $user {}
        CheckCharacters path $target @/?
    }
    if {[regexp {[\r\n]} $host$target]} {
        ::error "Illegal characters in URL path"
    }
    set scheme [expr {$scheme eq "" ? "http" : $scheme}]
    if {![info exists urlTypes([string tolower $scheme])]} {
        ::error "Unsupported URL type \"$scheme\""
    }
    lassign $urlTypes([string tolower $scheme]) usualPort state(opener)
    set port [expr {$port eq "" ? $usualPort : [scan $port %d]}]
    set state(authority) $host[expr {$port == $usualPort ? "" : ":$port"}]
    set state(target) [regsub {^/?} $target /]
    set state(url) $scheme://[expr {$user eq "" ? "" : "$user@"}]$state(authority)$state(target)
    set state(address) [list [string trim $host {[]}] $port]
    if {![catch {uplevel #0 [list {*}$http(-proxyfilter) $host]} proxy] && [lindex $proxy 0] ne ""} {
        set state(address) [lrange $proxy 0 1]
        set state(target) $state(url)
    }
    set state(socketinfo) [string tolower $scheme]://[join $state(address) :]
}

proc ::http::CheckCharacters {part text others} {
    if {[regexp {%(?![[:xdigit:]]{2}).{0,2}} $text escape]} {
        ::error "Illegal encoding character usage \"$escape\" in URL $part"
    }
    if {[regexp [format {[^-\w.~!$&'()*+,;=:%%%s]} $others] $text]} {
        ::error "Illegal characters in URL $part"
    }
}

proc ::http::ChannelLength {token} {
    upvar #0 $token state
    set declared [Words $state(-headers) content-length]
    if {$declared ne ""} {
        return [lindex $declared 0]
    }
    seek $state(-querychannel) 0 end
    set length [expr {[tell $state(-querychannel)] - $state(querystart)}]
    seek $state(-querychannel) $state(querystart)
    return $length
}

# The comma-separated words, in lower case, of all the header fields that have one name.
proc ::http::Words {fields name} {
    set words {}
    foreach {key value} $fields {
        if {[string equal -nocase $key $name]} {
            lappend words {*}[regexp -all -inline {[^,\s]+} [string tolower $value]]
        }
    }
    return $words
}

# The request line and the header. A field that the caller gives replaces ours.
proc ::http::Head {token} {
    variable http
    upvar #0 $token state
    set ours [list Host $state(authority) User-Agent $http(-useragent)]
    if {$state(-protocol) ne "1.0" && !$state(upgrade)} {
        lappend ours Connection [expr {$state(-keepalive) ? "keep-alive" : "close"}]
    }
    lappend ours Accept $http(-accept)
    if {$http(-zip) && ![info exists state(-handler)] && [namespace which ::zlib] ne ""} {
        lappend ours Accept-Encoding gzip,deflate,compress
    }
    if {$state(posting)} {
        lappend ours Content-Type $state(-type) Content-Length $state(querylength)
    }
    set given [lmap {name value} $state(-headers) {string tolower [string trim $name]}]
    set ours [dict filter $ours script {name value} {expr {[string tolower $name] ni $given}}]
    set lines [list "$state(method) $state(target) HTTP/$state(-protocol)"]
    foreach {name value} [list {*}$ours {*}$state(-headers)] {
        if {[string trim $name] ne ""} {
            lappend lines "[string map {{ } -} [string trim $name]]: $value"
        }
    }
    return [join [lmap line $lines {string map {\r {} \n {}} $line}] \r\n]\r\n\r\n
}

# Ends a transaction, unless it is over already, and tells whoever waits for it.
proc ::http::Finish {token status {problem {}}} {
    upvar #0 $token state
    if {![info exists state(status)] || $state(status) ne ""} {
        return
    }
    Withdraw $token
    if {$status eq "error"} {
        set state(error) $problem
    }
    set state(status) $status
    if {[info exists state(-command)] && [catch {Call $state(-command) $token} message options]} {
        if {[info exists state(status)] && $status ne "error"} {
            set state(error) [Problem $message $options]
            set state(status) error
        }
    }
}

proc ::http::Call {callback args} {
    uplevel #0 $callback $args
}

proc ::http::Problem {message options} {
    list $message [dict get $options -errorinfo] [dict get $options -errorcode]
}
