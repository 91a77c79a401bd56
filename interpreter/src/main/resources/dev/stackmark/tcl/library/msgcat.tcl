# Message catalogs. Each namespace that calls these commands is a "package" with translations and settings of its own.

namespace eval ::msgcat {
    namespace export mc mcexists mcflmset mcflset mcforgetpackage mcload mcloadedlocales mclocale mcmax mcmset \
            mcpackageconfig mcpackagelocale mcpreferences mcset mcunknown

    # Namespace, locale and source string lead to a translation.
    variable catalog {}

    # Namespace and option lead to a value.
    variable options {}

    # The preferred and the loaded locales: under "" those that packages share, under a namespace its private ones.
    variable preferred {{} {{}}}
    variable loaded {{} {{}}}

    # The locale of each message file that is being read, innermost last.
    variable reading {}
}

proc ::msgcat::mc {src args} {
    variable options
    set ns [uplevel 1 {::namespace current}]
    set locales [Preferences $ns]
    set found [Find $ns $locales $src 1]
    if {[llength $found]} {
        return [Format {} [lindex $found 0] {*}$args]
    }
    set handler ::msgcat::mcunknown
    if {[dict exists $options $ns unknowncmd]} {
        set handler [dict get $options $ns unknowncmd]
    }
    if {$handler eq ""} {
        set handler ::msgcat::Format
    }
    uplevel 1 [list {*}$handler [lindex $locales 0] $src {*}$args]
}

proc ::msgcat::Format {locale src args} {
    if {[llength $args]} {
        return [format $src {*}$args]
    }
    return $src
}

proc ::msgcat::mcunknown {args} {
    Format {*}$args
}

proc ::msgcat::mcexists {args} {
    set ns [uplevel 1 {::namespace current}]
    if {![llength $args]} {
        return -code error {wrong # args: should be "mcexists ?-exactnamespace? ?-exactlocale? src"}
    }
    set locales [Preferences $ns]
    set inherit 1
    foreach option [lrange $args 0 end-1] {
        switch -- $option {
            -exactnamespace {set inherit 0}
            -exactlocale {set locales [lrange $locales 0 0]}
            default {return -code error "unknown option \"$option\""}
        }
    }
    llength [Find $ns $locales [lindex $args end] $inherit]
}

proc ::msgcat::mcmax {args} {
    set longest 0
    foreach src $args {
        set longest [expr {max($longest, [string length [uplevel 1 [list ::msgcat::mc $src]]])}]
    }
    return $longest
}

proc ::msgcat::mcset {locale src {dest ""}} {
    if {[llength [info level 0]] == 3} {
        set dest $src
    }
    Store [uplevel 1 {::namespace current}] $locale [list $src $dest]
    return $dest
}

proc ::msgcat::mcmset {locale pairs} {
    Store [uplevel 1 {::namespace current}] $locale $pairs
}

proc ::msgcat::mcflset {src {dest ""}} {
    uplevel 1 [list ::msgcat::mcset [FileLocale] {*}[lrange [info level 0] 1 end]]
}

proc ::msgcat::mcflmset {pairs} {
    Store [uplevel 1 {::namespace current}] [FileLocale] $pairs
}

proc ::msgcat::mclocale {args} {
    variable options
    if {[llength $args] > 1} {
        return -code error {wrong # args: should be "mclocale ?newLocale?"}
    }
    if {[llength $args] && [Prefer {} [lindex $args 0]]} {
        foreach ns [Followers {}] {
            Notify $ns changecmd [mcpreferences]
        }
    }
    lindex [mcpreferences] 0
}

proc ::msgcat::mcpreferences {} {
    Preferences {}
}

proc ::msgcat::mcloadedlocales {subcommand} {
    variable loaded
    switch -- $subcommand {
        clear {Prune {}}
        loaded {}
        default {return -code error "unknown subcommand \"$subcommand\": must be clear, or loaded"}
    }
    dict get $loaded {}
}

proc ::msgcat::mcload {langdir} {
    uplevel 1 [list ::msgcat::mcpackageconfig set mcfolder $langdir]
}

proc ::msgcat::mcforgetpackage {} {
    set ns [uplevel 1 {::namespace current}]
    foreach table {catalog options preferred loaded} {
        dict unset ::msgcat::$table $ns
    }
}

proc ::msgcat::mcpackagelocale {subcommand {locale ""}} {
    variable preferred
    variable loaded
    set ns [uplevel 1 {::namespace current}]
    set owner [Owner $ns]
    switch -- $subcommand {
        get {lindex [Preferences $ns] 0}
        preferences {Preferences $ns}
        loaded {dict get $loaded $owner}
        present {expr {[string tolower $locale] in [dict get $loaded $owner]}}
        isset {expr {$owner eq $ns}}
        set {
            dict set loaded $ns [dict get $loaded $owner]
            dict set preferred $ns [dict get $preferred $owner]
            if {[llength [info level 0]] > 2} {
                Prefer $ns $locale
            }
            lindex [Preferences $ns] 0
        }
        unset {
            set missing [Without [dict get $loaded {}] [dict get $loaded $owner]]
            dict unset loaded $ns
            dict unset preferred $ns
            Load $ns $missing
            return
        }
        clear {
            if {$owner ne $ns} {
                return -code error "clear only when package locale set"
            }
            Prune $ns
        }
        default {
            return -code error \
                    "unknown subcommand \"$subcommand\": must be clear, get, isset, loaded, present, set, or unset"
        }
    }
}

proc ::msgcat::mcpackageconfig {subcommand option {value ""}} {
    variable options
    variable loaded
    set ns [uplevel 1 {::namespace current}]
    if {$option ni {mcfolder loadcmd changecmd unknowncmd}} {
        return -code error "bad option \"$option\": must be mcfolder, loadcmd, changecmd, or unknowncmd"
    }
    set isSet [dict exists $options $ns $option]
    switch -- $subcommand {
        isset {return $isSet}
        get {
            if {!$isSet} {
                return -code error "package option \"$option\" not set"
            }
            dict get $options $ns $option
        }
        unset {
            if {$isSet} {
                dict unset options $ns $option
            }
            return
        }
        set {
            if {$isSet && [dict get $options $ns $option] eq $value} {
                return 0
            }
            dict set options $ns $option $value
            expr {$option in {mcfolder loadcmd} ? [Load $ns [dict get $loaded [Owner $ns]]] : 0}
        }
        default {return -code error "unknown subcommand \"$subcommand\": must be get, isset, set, or unset"}
    }
}

# The key under which a package's locales are kept.
proc ::msgcat::Owner {ns} {
    variable preferred
    expr {[dict exists $preferred $ns] ? $ns : ""}
}

# The packages with settings whose locales are kept under this key.
proc ::msgcat::Followers {owner} {
    variable options
    lmap ns [dict keys $options] {expr {[Owner $ns] eq $owner ? $ns : [continue]}}
}

proc ::msgcat::Preferences {ns} {
    variable preferred
    dict get $preferred [Owner $ns]
}

proc ::msgcat::Without {items unwanted} {
    lmap item $items {
        if {$item in $unwanted} continue
        set item
    }
}

# A list that holds the translation, or is empty.
proc ::msgcat::Find {ns locales src inherit} {
    variable catalog
    while {$ns ne ""} {
        foreach locale $locales {
            if {[dict exists $catalog $ns $locale $src]} {
                return [list [dict get $catalog $ns $locale $src]]
            }
        }
        set ns [expr {$inherit ? [namespace parent $ns] : ""}]
    }
}

proc ::msgcat::Store {ns locale pairs} {
    variable catalog
    if {[llength $pairs] % 2} {
        return -code error "bad translation list: should be \"mcmset locale {src dest ...}\""
    }
    foreach {src dest} $pairs {
        dict set catalog $ns [string tolower $locale] $src $dest
    }
    expr {[llength $pairs] / 2}
}

proc ::msgcat::FileLocale {} {
    variable reading
    if {![llength $reading]} {
        return -code error "must only be used inside a message catalog loaded with ::msgcat::mcload"
    }
    lindex $reading end
}

# Changes a locale and loads what it newly needs. Says whether that was a change.
proc ::msgcat::Prefer {owner locale} {
    variable preferred
    variable loaded
    if {[string first / $locale] >= 0 || [string first \\ $locale] >= 0} {
        return -code error "invalid newLocale value \"$locale\": could be path to unsafe code."
    }
    set parts [split [string tolower $locale] _]
    set locales {}
    for {set last [llength $parts]} {$last >= 0} {incr last -1} {
        lappend locales [join [lrange $parts 0 $last-1] _]
    }
    if {$locales eq [dict get $preferred $owner]} {
        return 0
    }
    dict set preferred $owner $locales
    set missing [Without $locales [dict get $loaded $owner]]
    dict lappend loaded $owner {*}$missing
    foreach ns [Followers $owner] {
        Load $ns $missing
    }
    return 1
}

# Drops the locales that are no longer preferred, with their translations.
proc ::msgcat::Prune {owner} {
    variable catalog
    variable loaded
    set wanted [Preferences $owner]
    dict set loaded $owner $wanted
    dict for {ns locales} $catalog {
        if {[Owner $ns] eq $owner} {
            dict set catalog $ns [dict remove $locales {*}[Without [dict keys $locales] $wanted]]
        }
    }
}

# Reads a package's message files for these locales, and counts them.
proc ::msgcat::Load {ns locales} {
    variable options
    variable reading
    if {![llength $locales]} {
        return 0
    }
    Notify $ns loadcmd $locales
    if {![dict exists $options $ns mcfolder] || ![namespace exists $ns]} {
        return 0
    }
    set folder [dict get $options $ns mcfolder]
    set count 0
    foreach locale $locales {
        set name [expr {$locale eq "" ? "ROOT.msg" : "$locale.msg"}]
        foreach file [glob -nocomplain -directory $folder -- $name] {
            incr count
            lappend reading $locale
            try {
                namespace eval $ns [list ::source -encoding utf-8 $file]
            } finally {
                set reading [lrange $reading 0 end-1]
            }
        }
    }
    return $count
}

# Runs a package's callback, if it has one. A failure is a background error.
proc ::msgcat::Notify {ns option arguments} {
    variable options
    if {![dict exists $options $ns $option] || [dict get $options $ns $option] eq "" || ![namespace exists $ns]} {
        return
    }
    if {[catch {namespace inscope $ns [dict get $options $ns $option] {*}$arguments} message details] == 1} {
        after 0 [list {*}[interp bgerror {}] $message $details]
    }
}

# The environment names a locale as language[_country][.codeset][@modifier].
::msgcat::mclocale [apply {{} {
    foreach name {LC_ALL LC_MESSAGES LANG} {
        if {[info exists ::env($name)] && $::env($name) ne ""} {
            lassign [split $::env($name) @] locale modifier
            return [string trimright [lindex [split $locale .] 0]_$modifier _]
        }
    }
    return C
}}]
