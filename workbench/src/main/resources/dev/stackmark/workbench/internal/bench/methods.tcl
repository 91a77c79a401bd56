# TclOO: making objects, calling methods along a class hierarchy, and destroying them.
oo::class create Account {
    variable balance
    constructor {opening} {
        set balance $opening
    }
    method deposit {amount} {
        incr balance $amount
    }
    method balance {} {
        return $balance
    }
    method pay {other amount} {
        my deposit [expr {-$amount}]
        $other deposit $amount
    }
}

oo::class create FeeAccount {
    superclass Account
    method pay {other amount} {
        my deposit -1
        next $other $amount
    }
}

proc main {} {
    set bank [Account new 0]
    for {set i 0} {$i < 15000} {incr i} {
        set customer [FeeAccount new 1000]
        for {set amount 0} {$amount < 20} {incr amount} {
            $customer pay $bank $amount
        }
        $bank deposit [$customer balance]
        $customer destroy
    }
    puts [$bank balance]
}
main
