impl T for S { fn }
