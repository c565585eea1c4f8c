export const hour = () => 12;
