import { Injectable, NotFoundException } from '@nestjs/common';

export interface UserRecord {
  id: number;
  name: string;
  email: string;
  role: string;
  createdAt: Date;
  /** Never sent, since `UserView` does not declare it. */
  internalNote: string;
}

@Injectable()
export class UsersService {
  private readonly users: UserRecord[] = [];

  async hasEmail(email: string): Promise<boolean> {
    return this.users.some((user) => user.email === email);
  }

  add({ name, email, role }: Pick<UserRecord, 'name' | 'email' | 'role'>): UserRecord {
    const user = { id: this.users.length + 1, name, email, role, createdAt: new Date(), internalNote: 'New' };
    this.users.push(user);
    return user;
  }

  list(limit: number, role?: string): UserRecord[] {
    return this.users.filter((user) => !role || user.role === role).slice(0, limit);
  }

  update(id: number, changes: Partial<UserRecord>): UserRecord {
    const user = this.users[id - 1];
    if (!user) throw new NotFoundException();
    return Object.assign(user, changes);
  }
}
