module stock {
    uses Runnable;

    provides Runnable with demo.Count;
}
